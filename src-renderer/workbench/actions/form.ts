import type {
  ActionForm,
  Answer,
  Answers,
  Field,
} from '../../../src-main/operator/actions/form.ts';
import {
  numberCodec,
  percentCodec,
  rateCodec,
  textCodec,
  timeCodec,
  type Codec,
} from '../../ui/codecs.ts';

/** Questions to ask before something is done, be it an action of the catalogue or a probe. */
export interface Form extends Omit<ActionForm, 'actions'> {
  /** Throws the reason for a refusal, and the dialog then stays open. */
  submit(answers: Answers): unknown;
}

const NUMBER_CODECS = {
  number: numberCodec,
  rate: rateCodec,
  time: timeCodec,
  percent: percentCodec,
};

export function codecOf(field: Exclude<Field, { kind: 'choice' }>): Codec<Answer> {
  if (field.kind === 'text') return textCodec();
  return NUMBER_CODECS[field.kind](field.kind === 'percent' ? { max: 1, ...field } : field);
}

/** Throws for a field that has neither an answer nor an initial value. */
export function answersTo(fields: readonly Field[], given: Partial<Answers>): Answers {
  return Object.fromEntries(
    fields.map(({ key, label, initial }) => {
      const answer = given[key] ?? initial;
      if (answer === undefined) throw new Error(`“${label}” needs an answer.`);
      return [key, answer];
    }),
  );
}
