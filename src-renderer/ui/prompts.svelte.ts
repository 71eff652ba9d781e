export interface Question<Answer extends string = string> {
  title: string;
  message?: string;
  /** Buttons beside Cancel, the main one last. */
  answers: readonly { value: Answer; label: string; danger?: boolean }[];
  field?: { label: string; value: string; validate?: (text: string) => string | null | undefined };
}

export interface OpenQuestion extends Question {
  settle: (answer: string | null, text: string) => void;
}

let waiting = $state.raw<readonly OpenQuestion[]>([]);

export function currentQuestion(): OpenQuestion | undefined {
  return waiting[0];
}

function ask(question: Question): Promise<{ answer: string | null; text: string }> {
  return new Promise((resolve) => {
    const open: OpenQuestion = {
      ...question,
      settle(answer, text) {
        waiting = waiting.filter((other) => other !== open);
        resolve({ answer, text });
      },
    };
    waiting = [...waiting, open];
  });
}

/** Resolves to the chosen answer's value, or to null on Cancel. */
export async function askChoice<Answer extends string>(question: Question<Answer>): Promise<Answer | null> {
  return (await ask(question)).answer as Answer | null;
}

export async function confirmAction(question: {
  title: string;
  message?: string;
  action: string;
  danger?: boolean;
}): Promise<boolean> {
  const answers = [{ value: 'yes', label: question.action, danger: question.danger }];
  return (await askChoice({ ...question, answers })) !== null;
}

/** Resolves to the trimmed, non-empty text, or to null on Cancel. `validate` returns what is wrong, if anything. */
export async function askText(
  question: { title: string; message?: string; action: string } & Partial<NonNullable<Question['field']>>,
): Promise<string | null> {
  const { label = 'Name', value = '', validate } = question;
  const answers = [{ value: 'yes', label: question.action }];
  const { answer, text } = await ask({ ...question, answers, field: { label, value, validate } });
  return answer === null ? null : text;
}
