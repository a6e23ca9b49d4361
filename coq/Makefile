# Builds the library Certify, and fails unless all of it is closed under the global context.

LOADPATH := -Q . Certify
LIBRARY := .
FILES :=

include rules.mk
