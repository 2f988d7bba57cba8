# Helpers for the manual's examples. Load them from the repository's root: . examples/api.sh

export IDENTITY_URL="${IDENTITY_URL:-http://localhost:8080}"
export IDENTITY_TOKEN="${IDENTITY_TOKEN:-$(cat data/operator.token)}"

# The examples show their answers in comments.
[ -z "${ZSH_VERSION-}" ] || setopt interactive_comments

# api METHOD PATH [JSON] calls /v1/tenants/PATH as the operator.
api() {
    api_as "$IDENTITY_TOKEN" "$@"
}

# api_as TOKEN METHOD PATH [JSON] does so with another token.
api_as() {
    curl -sS -X "$2" "$IDENTITY_URL/v1/tenants$3" -d "${4-}" \
        -H "Authorization: Bearer $1" -H 'Content-Type: application/json' && echo
}

# field NAME prints the first text or number of that name in an answer. If there is none, it shows the answer and fails.
field() (
    answer=$(cat)
    printf '%s\n' "$answer" | grep -oE "\"$1\":(\"[^\"]*|[0-9]+)" | head -n 1 | sed 's/^[^:]*:"\{0,1\}//' | grep . ||
        { printf 'No %s in %s\n' "$1" "$answer" >&2; exit 1; }
)
