/** The media types that a file may have, given the format that its content was detected as. */
interface Format {
  /** Other names of the same format, as IANA, browsers and operating systems spell it. */
  aliases?: string[]
  /** Formats that share this container. Only the client's type or file name tells them apart. */
  variants?: string[]
}

export const COMPOUND_FILE = 'application/x-cfb'

const MP4_AUDIO = ['audio/mp4', 'audio/x-m4a', 'audio/m4a', 'audio/x-m4b', 'audio/mp4a-latm']
const MATROSKA_AUDIO = ['audio/matroska', 'audio/x-matroska']
const HEIF = ['image/heic', 'image/heif']
const HEIF_SEQUENCE = ['image/heic-sequence', 'image/heif-sequence']

/** The keys are the types that `file-type` reports, in lower case and without parameters. */
const FORMATS: Record<string, Format> = {
  // Documents
  [COMPOUND_FILE]: {
    aliases: ['application/x-ole-storage'],
    variants: [
      'application/msword',
      'application/vnd.ms-excel',
      'application/vnd.ms-outlook',
      'application/vnd.ms-powerpoint',
      'application/vnd.ms-project',
      'application/vnd.ms-publisher',
      'application/vnd.visio',
      'application/x-mspublisher',
    ],
  },
  'application/eps': { aliases: ['application/postscript', 'image/x-eps'] },
  'application/pdf': { aliases: ['application/x-pdf'] },
  'application/rtf': { aliases: ['text/rtf', 'application/x-rtf'] },
  'application/vnd.visio': {
    aliases: ['application/vnd.ms-visio.drawing', 'application/vnd.ms-visio.drawing.main+xml'],
  },
  'application/x-sqlite3': { aliases: ['application/vnd.sqlite3'] },

  // Archives
  'application/gzip': {
    aliases: ['application/x-gzip'],
    variants: ['application/x-compressed', 'application/x-compressed-tar', 'application/x-gtar'],
  },
  'application/java-archive': { aliases: ['application/x-java-archive'] },
  'application/x-7z-compressed': { variants: ['application/x-compressed'] },
  'application/x-bzip2': {
    aliases: ['application/x-bzip'],
    variants: ['application/x-bzip-compressed-tar', 'application/x-bzip2-compressed-tar'],
  },
  'application/x-deb': {
    aliases: ['application/vnd.debian.binary-package', 'application/x-debian-package'],
  },
  'application/x-rar-compressed': {
    aliases: ['application/vnd.rar', 'application/x-rar'],
    variants: ['application/vnd.comicbook-rar', 'application/x-cbr', 'application/x-compressed'],
  },
  'application/x-rpm': { aliases: ['application/x-redhat-package-manager'] },
  'application/x-tar': { aliases: ['application/x-gtar'] },
  'application/x-xz': { variants: ['application/x-xz-compressed-tar'] },
  'application/zip': {
    aliases: ['application/x-zip-compressed', 'application/x-zip'],
    variants: [
      'application/vnd.apple.keynote',
      'application/vnd.apple.numbers',
      'application/vnd.apple.pages',
      'application/vnd.comicbook+zip',
      'application/vnd.google-earth.kmz',
      'application/vnd.ms-excel.addin.macroenabled.12',
      'application/vnd.ms-excel.sheet.binary.macroenabled.12',
      'application/vnd.ms-xpsdocument',
      'application/x-iwork-keynote-sffkey',
      'application/x-iwork-numbers-sffnumbers',
      'application/x-iwork-pages-sffpages',
    ],
  },

  // Audio
  'application/ogg': { variants: ['audio/ogg', 'video/ogg'] },
  'audio/aac': { aliases: ['audio/x-aac', 'audio/aacp', 'audio/vnd.dlna.adts'] },
  'audio/aiff': { aliases: ['audio/x-aiff'] },
  'audio/ape': { aliases: ['audio/x-ape'] },
  'audio/flac': { aliases: ['audio/x-flac'] },
  'audio/midi': { aliases: ['audio/mid', 'audio/x-midi'] },
  'audio/mp4': { aliases: MP4_AUDIO },
  'audio/mpeg': { aliases: ['audio/mp3', 'audio/x-mp3', 'audio/x-mpeg', 'audio/mpeg3'] },
  'audio/ogg': {
    aliases: ['application/ogg'],
    // Firefox declares every `.ogg` file as video.
    variants: ['audio/opus', 'audio/vorbis', 'audio/x-opus+ogg', 'audio/x-vorbis+ogg', 'video/ogg'],
  },
  'audio/vnd.dolby.dd-raw': { aliases: ['audio/ac3'] },
  'audio/wav': { aliases: ['audio/x-wav', 'audio/wave', 'audio/vnd.wave'] },
  'audio/x-m4a': { aliases: MP4_AUDIO },
  'audio/x-ms-asf': { aliases: ['audio/x-ms-wma', 'application/vnd.ms-asf'] },

  // Video
  'application/vnd.ms-asf': { variants: ['audio/x-ms-wma', 'video/x-ms-asf', 'video/x-ms-wmv'] },
  'application/vnd.rn-realmedia': { variants: ['audio/x-pn-realaudio', 'video/vnd.rn-realvideo'] },
  'video/3gpp': { variants: ['audio/3gpp', 'video/mp4', ...MP4_AUDIO] },
  'video/3gpp2': { variants: ['audio/3gpp2'] },
  'video/matroska': { aliases: ['video/x-matroska'], variants: MATROSKA_AUDIO },
  'video/mp1s': { aliases: ['video/mpeg'] },
  'video/mp2p': { aliases: ['video/mpeg'] },
  'video/mp2t': { aliases: ['video/vnd.dlna.mpeg-tts'] },
  'video/mp4': {
    aliases: ['application/mp4'],
    variants: ['video/x-m4v', 'video/quicktime', ...MP4_AUDIO],
  },
  'video/ogg': { aliases: ['application/ogg'] },
  'video/vnd.avi': { aliases: ['video/x-msvideo', 'video/avi', 'video/msvideo'] },
  'video/webm': { variants: ['audio/webm'] },
  'video/x-m4v': { aliases: ['video/mp4'] },
  'video/x-ms-asf': { aliases: ['video/x-ms-wmv', 'application/vnd.ms-asf'] },

  // Images and fonts
  'font/otf': { aliases: ['application/x-font-otf', 'application/vnd.ms-opentype'] },
  'font/ttf': { aliases: ['application/x-font-ttf'] },
  'font/woff': { aliases: ['application/font-woff'] },
  'image/apng': { aliases: ['image/png'] },
  'image/bmp': { aliases: ['image/x-ms-bmp', 'image/x-bmp'] },
  'image/heic': { aliases: HEIF },
  'image/heic-sequence': { aliases: HEIF_SEQUENCE, variants: HEIF },
  'image/heif': { variants: HEIF },
  'image/heif-sequence': { variants: [...HEIF, ...HEIF_SEQUENCE] },
  'image/jpeg': { aliases: ['image/jpg', 'image/pjpeg'] },
  'image/x-icon': { aliases: ['image/vnd.microsoft.icon'] },
}

/** Every media type above. Content of these types is always detected. */
export const KNOWN_TYPES: readonly string[] = Object.values(FORMATS).flatMap(
  ({ aliases = [], variants = [] }) => [...aliases, ...variants],
)

/** Returns the names of a detected type, its own included, and the formats that share it. */
export function formatOf(detected: string): Required<Format> {
  const essence = detected.toLowerCase().replace(/;.*/, '')
  const { aliases = [], variants = [] } = FORMATS[essence] ?? {}
  return { aliases: [essence, ...aliases], variants }
}
