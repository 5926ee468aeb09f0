export const port: number = Number(process.env.PORT ?? 3000)

/** The default is for trying the example out. A real secret never stands in the code. */
export const secret: string = process.env.WEBHOOK_SECRET ?? 'example-secret'
