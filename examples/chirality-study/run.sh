#!/bin/sh
# Makes every run of docs/chirality-violation.md, in the folder given. Started again, it goes on
# where it stopped. Further arguments, such as --threads 1, go to each command.
# Outside a clone, set AXLAT to the launcher.
set -eu

examples=$(CDPATH='' cd -- "$(dirname -- "$0")/.." && pwd)
axlat=${AXLAT:-$examples/../axlat}
out=${1:?usage: run.sh DIR [axlat options]}
shift
options=$*

# Each ensemble has a seed of its own, so that their errors are independent. The box is small
# because the error of a rate in equilibrium falls with the length of the runs, not with the volume.
seed=0
ensemble() {
  name=$1 config=$2 members=$3
  shift 3
  seed=$((seed + 1))
  echo "$name"
  # shellcheck disable=SC2086
  "$axlat" ensemble "$examples/$config" --members "$members" --out "$out/$name" --quiet $options \
    --set initial.seed=$seed --set initial.trajectories=30 --set time.dt=0.2 \
    --set 'lattice.size=[16,8,8]' --set output.spectra_every= "$@"
}

in_equilibrium() {
  name=$1 config=$2 flux=$3
  shift 3
  ensemble "$name" "$config" 64 --set lattice.flux_quanta="$flux" \
    --set time.until=32000 --set output.every=20 "$@"
}

for flux in 8 4 16 2 0; do
  in_equilibrium diffusion-$flux cs-diffusion.toml $flux
done

# The flux grows with e, so that B = B_ext/e stays fixed. diffusion-4 is the run at e = 1.
coupling() {
  in_equilibrium "coupling-$1" cs-diffusion.toml "$2" \
    --set gauge.e2="$3" --set higgs.m2="$4" --set higgs.lambda="$4"
}
coupling 0.75 3 0.5625 0.28125
coupling 1.25 5 1.5625 0.78125
coupling 1.5 6 2.25 1.125

for flux in 8 16; do
  in_equilibrium fluctuation-$flux chiral-decay.toml $flux --set chemical_potential.mu=0
done

decay() {
  ensemble "decay-$1" chiral-decay.toml "$2" --set lattice.flux_quanta=8 \
    --set chemical_potential.mu="$1" --set time.until=1000 --set output.every=25
}
decay 0.3 256
decay 1 64

if [ -e "$out/cascade/run.toml" ]; then
  # shellcheck disable=SC2086
  "$axlat" resume "$out/cascade" $options
else
  # shellcheck disable=SC2086
  "$axlat" run "$examples/inverse-cascade.toml" --out "$out/cascade" $options
fi
