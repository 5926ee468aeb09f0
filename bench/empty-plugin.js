export default async function emptyPlugin() {}
