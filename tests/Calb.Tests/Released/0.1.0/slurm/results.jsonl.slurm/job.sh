#!/bin/sh
# calb.job/1
cd @FOLDER@ || exit
exec @CALB@ batch inputs/lamp.csv inputs/pump.csv inputs/cell.csv inputs/manual.csv --results slurm/results.jsonl --time-limit 60 --quiet --threads "${SLURM_CPUS_PER_TASK:-1}" --slurm-task "$SLURM_ARRAY_TASK_ID"
