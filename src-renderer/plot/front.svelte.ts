import { untrack } from 'svelte';

export interface Candidate {
  readonly isFront: boolean;
  raise: () => void;
}

/** Decides which of several plots or tables in a view a menu command means: the last used, else the first. */
export class FrontOrder {
  #order = $state.raw<readonly symbol[]>([]);

  /** Takes part for as long as the calling component is mounted and `eligible`. */
  join(eligible: () => boolean = () => true): Candidate {
    const token = Symbol();
    const others = (): symbol[] => untrack(() => this.#order).filter((other) => other !== token);
    const front = (): symbol | undefined => this.#order[0];
    const takesPart = $derived(eligible());
    $effect(() => {
      if (!takesPart) return;
      this.#order = [...others(), token];
      return () => (this.#order = others());
    });
    return {
      get isFront(): boolean {
        return front() === token;
      },
      raise: (): void => {
        if (takesPart && front() !== token) this.#order = [token, ...others()];
      },
    };
  }
}

export const plots = new FrontOrder();
export const figures = new FrontOrder();
export const tables = new FrontOrder();
