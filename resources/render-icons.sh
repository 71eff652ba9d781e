#!/bin/sh
# Renders the packaged icons from icon.svg. Needs rsvg-convert (Debian: librsvg2-bin).
set -eu
cd "$(dirname "$0")"
for size in 16 32 48 64 128 256 512; do
  rsvg-convert -w "$size" icon.svg -o "icons/${size}x${size}.png"
done
rsvg-convert -w 1024 icon.svg -o icon.png
