# shellcheck shell=bash disable=SC2154 # The variables are those of common.sh.
# The installed plugin, inside the Graphviz of this machine.

step "Graphviz"
check_plugin "$prefix/lib/graphviz"
