import { mount } from 'svelte';
import App from './App.svelte';

// Asked for at once, so that the first chart need not be drawn in another font and then again.
void document.fonts.load('1em "Inter Variable"', 'Fν');
mount(App, { target: document.body });
