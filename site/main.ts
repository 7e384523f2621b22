import { mount } from 'svelte';
import Site from './Site.svelte';
import './ui/base.css';
import { loadFonts } from './ui/fonts.ts';
import { readPreference } from './ui/preferences.ts';

if (readPreference('fonts-cached')) void loadFonts();

mount(Site, { target: document.getElementById('site')! });
