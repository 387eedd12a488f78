import { type Field, type Fields, invalidInput, readField } from '@pecan/kernel';
import { ValidateBy, validateSync } from 'class-validator';

/** A file as a user handed it in. */
export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface Inputs {
  readonly fields: Fields;
  /** The property that takes files, if there is one. */
  readonly uploads?: string;
}

const declared = new WeakMap<object, Inputs>();

/** The inputs of a command class, inherited ones last. Flags and forms are made from these. */
export function inputsOf(prototype: object | null): Inputs {
  if (prototype === null) return { fields: {} };
  const own = declared.get(prototype);
  const inherited = inputsOf(Object.getPrototypeOf(prototype) as object | null);
  return {
    fields: { ...own?.fields, ...inherited.fields, ...own?.fields },
    uploads: own?.uploads ?? inherited.uploads,
  };
}

function constraint(problemWith: (value: unknown) => string | undefined): PropertyDecorator {
  return ValidateBy({
    name: 'input',
    validator: {
      validate: (value: unknown) => problemWith(value) === undefined,
      defaultMessage: (about) => problemWith(about?.value) ?? '',
    },
  });
}

/** Declares a property of a command: its label, its type, and its class-validator constraint. */
export function Input(field: Field<unknown>): PropertyDecorator {
  return (prototype, property) => {
    const own = declared.get(prototype);
    declared.set(prototype, { ...own, fields: { ...own?.fields, [property]: field } });
    constraint((value) => {
      const reading = readField(field, value);
      return 'problem' in reading ? reading.problem : undefined;
    })(prototype, property);
  };
}

export function Uploads(): PropertyDecorator {
  const isUpload = (item: Partial<Upload> | null): boolean =>
    typeof item?.name === 'string' && ArrayBuffer.isView(item.bytes);
  return (prototype, property) => {
    declared.set(prototype, { fields: {}, ...declared.get(prototype), uploads: String(property) });
    constraint((value) =>
      Array.isArray(value) && value.length > 0 && value.every(isUpload) ? undefined : 'Give at least one file.',
    )(prototype, property);
  };
}

/** A copy of the command with each value read into its type, or a refusal with every problem. */
export function validated<C extends object>(command: C): C {
  const prototype = Object.getPrototypeOf(command) as object;
  const { fields, uploads } = inputsOf(prototype);
  const given = command as Record<string, unknown>;
  const errors = validateSync(command, { whitelist: true, forbidNonWhitelisted: true });
  if (errors.length > 0) {
    throw invalidInput(
      errors.map(({ property, constraints }) => ({
        place: fields[property]?.label ?? property,
        message: constraints?.input ?? `There is no such input. Use ${Object.keys(fields).join(', ')}.`,
      })),
    );
  }
  const typed: Record<string, unknown> = uploads ? { [uploads]: given[uploads] } : {};
  for (const [name, field] of Object.entries(fields)) {
    const reading = readField(field, given[name]);
    if ('value' in reading) typed[name] = reading.value;
  }
  return Object.assign(Object.create(prototype) as C, typed);
}
