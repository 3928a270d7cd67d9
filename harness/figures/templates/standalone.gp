# `gnuplot THIS_FILE` redraws the figure. The data and the figure are in the folder of this file.
folder = ARG0
while (strlen(folder) > 0 && folder[strlen(folder):*] ne '/') {
    folder = folder[1:strlen(folder) - 1]
}
if (folder[1:1] ne '/') { folder = './' . folder }
data = folder . name . '.bin'
set output folder . name
