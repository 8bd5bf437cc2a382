# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
