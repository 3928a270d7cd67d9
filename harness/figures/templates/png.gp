# With these scales a font size or line width of 1 is one point. `dot` is the pointsize
# that makes a symbol one point wide.
pixels = dpi * zoom / 72
set terminal pngcairo size floor(page_width * pixels + 0.5), floor(page_height * pixels + 0.5) \
    font text_font fontscale 0.75 * pixels linewidth pixels dashlength pixels \
    rounded background 'white'
dot = pixels / 9.0
