# Every command, option, method, parameter and named set of release 1, as its users wrote them.
# .make/test-release1.sh runs this in a folder that holds the stored files and libw.so, and defines
# `expect`, `fields`, `columns` and `first_line`. All that is printed here must include each line
# that release 1 printed, which interface.txt holds.
#
# shellcheck shell=sh
# shellcheck disable=SC2086 # each variable holds several options
# shellcheck disable=SC2154 # test-release1.sh sets $fadbench

grid='--x lin:0:8:3 --y log:1e-3:1:2'
both_halves='--x lin:0:8:3 --y lin:-1:1:3'
limits='--threads 1 --timeout 60'

expect 0 --help
expect 0 --version
expect 2 no-such-command
for command in list points eval accuracy map bench check hunt choose report; do
    expect 0 $command --help
    expect 2 $command --no-such-option
done

expect 0 list
expect 0 list --json
fields list out
jq -r '.[] | arrays[] | .name as $name | .parameters[]? | "default: \($name):\(.name)=\(.default)"' out

for set in paper table2 core line axis small-x wide lower special; do
    expect 0 points --set $set
    echo "points of $set: $(cksum < out)"
done
for points in "$grid" '--x lin:0:8 --y log:1e-3:1 --samples 9 --seed 7' \
    '--set core --samples 9 --seed 7' '--x log:-1:-100:3 --y 0.5'; do
    expect 0 points $points
    echo "points of $points: $(cksum < out)"
done
expect 0 points --set hard
first_line points out

for command in points 'eval fast' 'accuracy fast' 'bench fast --rounds 1' \
    'check fast --max-rel 1e-13' 'choose --max-rel 1e-6'; do
    expect 0 $command --set core --samples 4 --seed 2
    expect 0 $command --points values.csv
done
expect 0 points --points - < hunt.txt

expect 0 eval alg916 $grid $limits
first_line eval out
expect 0 eval reference 1.5 0.75 --digits 30
echo "w to 30 digits: $(tail -n 1 out)"
expect 2 eval no-such-method 1 1

expect 0 accuracy reference fast:tol=0 fast:tol=0.0001,isa=best fast:isa=scalar \
    alg916:tiny=0,variant=revised alg916:tiny=1e-8,variant=2011 \
    alg680:literals=double alg680:literals=single hui:p=5 hui:p=6 \
    humlicek-w4:constants=full humlicek-w4:constants=short weideman:n=1 weideman:n=64 \
    shippony-read gauss-hermite:n=1 gauss-hermite:n=20 zaghloul2007 cpf12 hum1wei24 hum1zpf16 \
    alg985 trapezoid:n=1 trapezoid:n=100 $grid --reference screen
# A processor may lack an instruction set, but then the refusal must say so.
for isa in avx512 avx2 neon; do
    "$fadbench" eval fast:isa=$isa 1 1 > out 2>&1 || grep -q 'processor' out || fail "$(cat out)"
done
for form in '' ,abi=batch,symbol=faddeeva_batch ,abi=c99,symbol=w_c99 ,abi=split,symbol=w_split \
    ,abi=fortran,symbol=w_fortran; do
    expect 0 check lib:libw.so$form --x 3 --y 8 --max-rel 1e-10
done
expect 0 check "cmd:while read -r x y; do echo 1 0; done" --x 0 --y 0 --max-ulp 1

expect 0 accuracy fast zaghloul2007 lib:libw.so $both_halves --reference mpfr $limits --json
fields accuracy out
expect 0 accuracy hui --points hunt.txt --json
fields accuracy out

expect 0 bench fast lib:libw.so $grid --rounds 3 $limits --json
fields bench out

expect 0 check alg916 $grid --max-ulp 100 --fail-on all --reference mpfr $limits --junit w.xml
grep -o '<[a-z][a-z]*' w.xml | sed 's/^/check --junit: /'
expect 1 check hui --points hunt.txt --max-ulp 1 --skip special,batch --json
fields check out
expect 1 check hui zaghloul2007 lib:libw.so $both_halves --max-rel 1e-13 \
    --fail-on special,symmetry,negative,errno,batch --json
fields check out
expect 0 check lib:libw.so $grid --baseline new.json --as mine --update --json
fields 'check --update' out
fields baseline new.json
expect 0 check lib:libw.so $grid --baseline new.json --as mine --tolerance 1.5
expect 1 check lib:worse/libw.so $grid --baseline new.json --as mine --json
fields check out
expect 0 check --built-in --x 1 --y 1 --max-rel 1
expect 0 check $grid --baseline built-in.json --update
expect 0 check $grid --baseline built-in.json
expect 2 check fast $grid --baseline new.json
expect 2 check lib:libw.so --set table2 --baseline new.json --as mine

expect 0 hunt hui --budget 2000 --seed 3 --unit rel --findings 20 --save found.txt $limits --json
fields hunt out
expect 0 points --points found.txt
expect 0 hunt lib:libw.so --x lin:0:8 --y lin:-1:1 --budget 500 --no-hard --reference mpfr --json
fields hunt out
expect 0 hunt fast --x log:1:8 --y 1 --seconds 0.05 --unit ulp

expect 0 choose --max-rel 1e-6 lib:libw.so $grid --part both --reference mpfr $limits --json
fields choose out
for part in re im modulus; do
    expect 0 choose --max-rel 1e-15 --x 1 --y 1 --part $part
done
expect 1 choose --max-rel 1e-30 $grid

expect 0 map hui alg680 $grid --part re --unit rel --view flat --width double --keep -o a.svg
first_line 'map --keep' a.svg.csv
expect 0 map lib:libw.so $grid --part im --unit ulp --view surface --range 1:1e9 --width single \
    --as mine --title Errors --reference mpfr $limits -o b.pdf
expect 0 map hui --set core --samples 50 --seed 2 --part modulus --dpi 72 -o c.png
expect 0 map fast --points values.csv --part scaled -o d.svg
expect 0 map hui --x lin:0:8:4 --y 1 --part time --keep -o e.svg
first_line 'map --keep of a cut' e.svg.csv
printf 'map: %s\n' a.* b.* c.* d.* e.*

expect 0 report lib:libw.so --as mine --quick --sets core,axis,small-x,wide,lower,hard \
    --threads 2 --timeout 60 --out report
ls report/README.md report/index.html
for file in report/results/*; do
    case $file in
    *.csv) columns "$file" ;;
    *.json) fields "$file" "$file" | grep -v ' null$' ;; # a figure may be missing in one run only
    esac
done
