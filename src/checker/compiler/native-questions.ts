// A round trip to the native compiler costs far more than most answers do.
import type * as Ast from 'typescript-7/ast';
import type * as Sync from 'typescript-7/sync';
import type { Question, Questions } from './backend.js';

/** A method of the API, which has a form for `batch` beside it. */
interface Method<Subject, Answer> {
  (subject: Subject): Answer;
  gen(subject: Subject): Sync.AnyAPIRequestGenerator;
}

/** A batch is a list of arguments, which must fit on the stack. */
const MAX_AT_ONCE = 20_000;

function question<Subject, Answer>(
  askOne: (subject: Subject) => Answer,
  askMany: (subjects: Subject[]) => readonly Answer[],
): Question<Subject, Answer> {
  const answers = new Map<Subject, Answer>();
  function ask(subject: Subject): Answer {
    if (!answers.has(subject)) answers.set(subject, askOne(subject));
    return answers.get(subject) as Answer;
  }
  function ahead(subjects: readonly Subject[]): void {
    const open = [...new Set(subjects)].filter((subject) => !answers.has(subject));
    while (open.length > 0) {
      const some = open.splice(0, MAX_AT_ONCE);
      askMany(some).forEach((answer, index) => answers.set(some[index]!, answer));
    }
  }
  return Object.assign(ask, { ahead });
}

export function nativeQuestions(
  session: Sync.API,
  checker: Sync.Checker,
): Record<keyof Questions, unknown> {
  const batched = <Subject, Answer>(method: Method<Subject, Answer>): Question<Subject, Answer> =>
    question(method, (subjects) => session.batch(...subjects.map((each) => method.gen(each))));
  return {
    typeAt: question<Ast.Node, unknown>(checker.getTypeAtLocation, checker.getTypeAtLocation),
    symbolAt: question<Ast.Node, unknown>(checker.getSymbolAtLocation, checker.getSymbolAtLocation),
    expectedAt: batched(checker.getContextualType),
    signatureAt: batched(checker.getResolvedSignature),
    targetOf: batched(checker.getAliasedSymbol),
    typeOf: question<Sync.Symbol, unknown>(checker.getTypeOfSymbol, checker.getTypeOfSymbol),
  };
}
