<!-- @component The two humps of a synchrotron and Compton spectrum, under the pulsar that feeds them. -->
<script lang="ts"></script>

<svg viewBox="0 0 32 32" width="30" height="30" role="img" aria-label="Plerion">
  <rect width="32" height="32" rx="8" fill="#3d55d4" />
  <g fill="none" stroke-width="2.3" stroke-linecap="round">
    <path d="M14.5 24C17 17 19 14.5 21.5 14.5S25.5 19 26.5 24" stroke="#ffc46b" />
    <path d="M5.5 24C7.5 14 9.5 9 12.5 9S17 16 18.5 24" stroke="#fff" />
  </g>
  <circle cx="24" cy="8" r="1.6" fill="#fff" />
</svg>
