export type ViewName = 'editor' | 'library' | 'compare' | 'data' | 'fit';

class Navigation {
  view = $state<ViewName>('editor');

  show(view: ViewName): void {
    this.view = view;
  }
}

export const navigation = new Navigation();
