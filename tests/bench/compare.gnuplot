# Plots compare.tsv as compare.svg: crossings against CPU time, a panel for each suite.

table = 'compare.tsv'
count = int(system("cut -f 1 ".table." | uniq | wc -l")) - 1
has_peer = system("head -n 1 ".table." | grep -c peer || true") eq "1"
columns = count > 1 ? 2 : 1
rows = (count + columns - 1) / columns

set terminal svg size 720 * columns, 540 * rows font 'sans-serif,12' background 'white' noenhanced
set output 'compare.svg'
set datafile separator tab
set datafile columnheaders
set logscale x
set xlabel 'CPU seconds for the suite'
set ylabel 'crossings in the suite'
set offsets graph 0.08, graph 0.12, graph 0.05, graph 0.05
set grid linecolor '#dddddd' dashtype solid
set key top right

# 1 for a heuristic of the paper, 2 for one with srm, 3 for a point of the search's curve, and 4
# for the search at its default effort.
kind(name) = name eq 'best' ? 4 : strstrt(name, 'best-') ? 3 : strstrt(name, '-srm') ? 2 : 1
here(x) = strcol('suite') eq suite ? column(x) : NaN
time_of(k) = kind(strcol('heuristic')) == k ? here('cpu_seconds') : NaN
label = "with labels left offset 0.6, 0.2 font ',9'"
name(x) = strcol(x) eq 'best' ? '' : strcol(x)

# A peer is shown where it has answered for the whole suite.
peer_time(x) = column('peer_graphs') == column('graphs') ? here(x) : NaN
peer_point = "'' using (peer_time('peer_cpu_seconds')):'peer_cost'"
peer = !has_peer ? '' : sprintf(", %s pointtype 2 linecolor '#777777' title 'peer'", peer_point) . \
    sprintf(", %s:'heuristic' %s textcolor '#777777' notitle", peer_point, label)

set multiplot layout rows, columns
do for [panel = 1:count] {
	suite = system(sprintf("cut -f 1 %s | uniq | sed -n %dp", table, panel + 1))
	set title suite
	plot table using (time_of(1)):'cost' pointtype 7 linecolor '#0072b2' title 'heuristic', \
	    '' using (time_of(2)):'cost' pointtype 5 linecolor '#009e73' title 'with srm', \
	    '' using (time_of(3)):'cost' with linespoints pointtype 6 linecolor '#d55e00' \
	        title 'minimize-crossings, by effort', \
	    '' using (time_of(4)):'cost' pointtype 7 linecolor '#d55e00' title 'at the default', \
	    '' using (here('cpu_seconds')):'cost':(name('heuristic')) @label notitle @peer
}
unset multiplot
