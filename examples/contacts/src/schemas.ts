import * as z from 'zod'

const name = z.string().min(1).max(100)

const Contact = z.discriminatedUnion('type', [
  z.object({ type: z.literal('email'), address: z.email() }),
  z.object({
    type: z.literal('phone'),
    prefix: z.string().regex(/^\+\d{1,3}$/, 'must be a country code such as +44'),
    number: z.string().regex(/^\d{4,14}$/, 'must be 4 to 14 digits'),
  }),
])

/** The one model that the rest of the app knows. */
export const Person = z.strictObject({ name, contact: Contact })
export type Person = z.infer<typeof Person>

/** What clients sent before there were phone numbers. */
const OldPerson = z
  .strictObject({ name, email: z.email() })
  .transform(({ name, email }): Person => ({ name, contact: { type: 'email', address: email } }))

export const AnyPerson = z.union([Person, OldPerson])

/** What `value` must be depends on `type`. */
export const Lookup = z.discriminatedUnion('type', [
  z.object({ type: z.literal('id'), value: z.int().min(1) }),
  z.object({ type: z.literal('name'), value: name }),
  z.object({ type: z.literal('email'), value: z.email() }),
])
export type Lookup = z.infer<typeof Lookup>
