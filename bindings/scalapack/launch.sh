#!/bin/sh
# Usage: launch.sh RANKS PROGRAM [ARGUMENT ...]
# Starts Open MPI's mpirun on this machine alone, however few cores it has, and even in a container
# or inside a batch job. The ranks talk through shared memory.
set -eu

command -v mpirun >/dev/null || {
    echo "mpirun is missing (package openmpi-bin): run './configure --get-deps=all'." >&2
    exit 1
}
ranks=$1
shift
idle=0
[ "$ranks" -le "$(nproc)" ] || idle=1
exec mpirun --allow-run-as-root --host "localhost:$ranks" -n "$ranks" --bind-to none \
    --mca mpi_yield_when_idle "${OMPI_MCA_mpi_yield_when_idle:-$idle}" \
    --mca plm isolated --mca ras ^slurm,gridengine,tm,lsf --mca oob_tcp_if_include lo \
    --mca pml ob1 --mca btl self,vader --mca btl_vader_single_copy_mechanism none "$@"
