/** The other ways in which an action could have gone. */
import type {
  Action,
  Answer,
  Exchange,
  ExplorationStart,
  Questions,
  Variation,
} from '../../../decorators/protocol/index.ts';
import { hashOfData } from '../../shared/hash.ts';

/** The lower, the sooner it is tried. */
const RANKS = { outcome: 0, confirmation: 0, error: 1, empty: 1, arg: 2, refusal: 3, silence: 3 };
const LOADING: Action = {
  gesture: 'load',
  tag: '',
  label: '',
  nth: 0,
  family: 0,
  identity: 0,
  rank: 0,
  isOpener: false,
};

/** The story, loaded with other answers or other args. */
export function variationsOfStory(start: ExplorationStart, file: string): Action[][] {
  // Another component's `open` is another arg.
  const loading = { ...LOADING, identity: numberOf(file) };
  const ofArgs = start.otherArgs.map((arg) => varied([loading], { arg }, RANKS.arg));
  return [...variationsOf([LOADING], start), ...ofArgs];
}

/** The path, with other answers to what its last action has asked. */
export function variationsOf(path: Action[], { exchanges = [], asksToConfirm }: Partial<Questions>): Action[][] {
  // One made-up state at a time is enough, and can be put into words.
  if (path.some(({ variation }) => variation?.reply ?? variation?.arg)) return [];
  const { confirms } = path.at(-1)?.variation ?? {};
  if (asksToConfirm && !confirms) return [varied(path, { confirms: true }, RANKS.confirmation)];
  return exchanges.flatMap((exchange) =>
    answersTo(exchange, path.at(-1) as Action).map(([answer, rank]) =>
      varied(path, { confirms, reply: { target: exchange.target, answer } }, rank),
    ),
  );
}

/** A write that was stopped has failed, but not as it does when a server says no. */
function answersTo({ isWrite, isOk, hasList }: Exchange, { gesture }: Action): [Answer, rank: number][] {
  const answers: ([Answer, number] | false | undefined)[] = [
    // An export is a read, and only tells of its success.
    (isWrite || gesture === 'click') && !isOk && ['success', RANKS.outcome],
    isWrite ? ['error', RANKS.outcome] : isOk !== false && ['error', RANKS.error],
    !isWrite && hasList && ['empty', RANKS.empty],
    !isWrite && ['refusal', RANKS.refusal],
    gesture !== 'wait' && isOk !== undefined && ['silence', RANKS.silence],
  ];
  return answers.filter((answer) => !!answer);
}

function varied(path: Action[], variation: Variation, rank: number): Action[] {
  const last = path.at(-1) as Action;
  // It comes after however many steps lead there.
  return path.with(-1, {
    ...last,
    variation,
    rank: rank - path.length,
    isOpener: false,
    family: numberOf([last.family, variation]),
  });
}

const numberOf = (data: unknown): number => parseInt(hashOfData(data).slice(0, 8), 16);
