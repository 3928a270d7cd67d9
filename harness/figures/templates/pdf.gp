# With these scales a font size or line width of 1 is one point. `dot` is the pointsize
# that makes a symbol one point wide.
set terminal pdfcairo size (page_width * zoom + 0.01) / 72 in, (page_height * zoom + 0.01) / 72 in \
    font text_font fontscale 0.75 * zoom linewidth 2 * zoom dashlength 2 * zoom \
    rounded background 'white'
dot = zoom / 8.0
