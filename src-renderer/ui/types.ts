import type { Component } from 'svelte';

/** An icon of `@lucide/svelte/icons/*`. */
export type Icon = Component<{ size?: number | string; strokeWidth?: number | string }>;

export type Tone = 'info' | 'success' | 'warning' | 'danger';

export interface Choice<Value> {
  value: Value;
  label: string;
  /** Shown on hover. */
  hint?: string;
  disabled?: boolean;
}

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Icon;
  /** A second, quieter line. */
  detail?: string;
  disabled?: boolean;
  danger?: boolean;
  /** Draws a rule above the item. */
  separated?: boolean;
}
