import { z } from 'zod';

function line(ifEmpty: string): z.ZodString {
  return z.string(ifEmpty).trim().min(1, ifEmpty).max(80, 'Use at most 80 characters.');
}

export const addressSchema = z.object({
  recipient: line('Enter a recipient.'),
  email: z.email('Enter an email address, such as name@example.com.'),
  street: line('Enter a street and number.'),
  postcode: line('Enter a postcode.'),
  city: line('Enter a city.'),
});

export type Address = z.infer<typeof addressSchema>;

export function isComplete(address: Partial<Address>): address is Address {
  return addressSchema.safeParse(address).success;
}
