# With these scales a font size or line width of 1 is one point. `dot` is the pointsize
# that makes a symbol one point wide.
set terminal pngcairo size floor(page_width * dpi / 72 + 0.5), floor(page_height * dpi / 72 + 0.5) \
    font 'DejaVu Sans,9' fontscale dpi / 96 linewidth dpi / 72 dashlength dpi / 72 \
    rounded background 'white'
dot = dpi / 72 / 9.0
