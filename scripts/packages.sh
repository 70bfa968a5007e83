# shellcheck shell=bash
# Finds the system packages that Clearway needs, and installs the missing ones.

say() { printf '%s\n' "$*" >&2; }
fail() { say "$*"; exit 1; }
have() { command -v "$1" >/dev/null; }

# Sets JAVA_HOME to a JDK of version 17 or later.
has_jdk() {
  local home version
  for home in "${JAVA_HOME:-}" "$(dirname "$(dirname "$(readlink -f "$(command -v javac)" 2>/dev/null)")")" \
    /usr/lib/jvm/* {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    [[ -x $home/bin/javac && -r $home/release ]] || continue
    version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
    if ((${version:-0} >= 17)); then
      export JAVA_HOME=$home
      return 0
    fi
  done
  return 1
}

has_maven() { have mvn; }
has_node() { have node && have npm && node -e 'process.exit(parseInt(process.versions.node) < 18 ? 1 : 0)'; }
has_shellcheck() { have shellcheck; }
has_gdal() { have ogrinfo; }
has_proj() { have cs2cs && have projinfo; }
has_sumo() { have sumo && have netconvert; }
has_nginx() { have nginx || [[ -x /usr/sbin/nginx ]]; }
has_openssl() { have openssl; }
has_poppler() { have pdftoppm; }
has_chromium() {
  have chromium-headless-shell || have chromium || have chromium-browser || have google-chrome || [[ -d /Applications/Chromium.app ]]
}

# A quick look; io.clearway.database.Installation makes the choice among several.
has_postgis() {
  [[ -z ${CLEARWAY_POSTGRES_BIN:-} ]] || return 0
  local share version
  for share in /usr/share/postgresql/* /usr/pgsql-*/share /usr/share/{pgsql,postgresql} \
    {/opt/homebrew,/usr/local,/home/linuxbrew/.linuxbrew}/share/postgresql*; do
    [[ -f $share/extension/postgis.control ]] || continue
    version=${share##*/}
    if [[ -x /usr/lib/postgresql/$version/bin/initdb || -x ${share%/*}/bin/initdb ||
      -x ${share%/share/*}/opt/$version/bin/initdb ]] || have initdb; then
      return 0
    fi
  done
  have initdb && have pg_config && [[ -f $(pg_config --sharedir)/extension/postgis.control ]]
}

package_names() {
  case $1:$2 in
    apt-get:jdk)
      if apt-cache show openjdk-17-jdk-headless >/dev/null 2>&1; then
        echo openjdk-17-jdk-headless
      else
        echo default-jdk-headless
      fi
      ;;
    apt-get:chromium)
      # The same engine without the windows around it, so each test starts sooner.
      if grep -qsx ID=debian /etc/os-release; then echo chromium-headless-shell; else echo chromium; fi
      ;;
    dnf:jdk)
      # Fedora 44 has no Java 21.
      if dnf --quiet info java-21-openjdk-devel >/dev/null 2>&1 </dev/null; then
        echo java-21-openjdk-devel
      else
        echo java-25-openjdk-devel
      fi
      ;;
    pacman:jdk) echo jdk21-openjdk ;;
    brew:jdk) echo openjdk@21 ;;
    brew:node) echo node ;;
    *:node) echo nodejs npm ;;
    apt-get:postgis) echo postgresql postgresql-postgis ;;
    dnf:postgis) echo postgresql-server postgis ;;
    pacman:postgis) echo postgresql postgis ;;
    brew:postgis) echo postgresql@17 postgis ;;
    apt-get:gdal) echo gdal-bin ;;
    apt-get:proj) echo proj-bin ;;
    apt-get:poppler | dnf:poppler) echo poppler-utils ;;
    dnf:shellcheck) echo ShellCheck ;;
    *) echo "$2" ;;
  esac
}

install_command() {
  local manager=$1 sudo=$2 need packages=
  shift 2
  for need; do packages+=" $(package_names "$manager" "$need")"; done
  case $manager in
    apt-get) echo "${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends$packages" ;;
    dnf) echo "${sudo}dnf install -y$packages" ;;
    pacman) echo "${sudo}pacman -S --needed --noconfirm$packages" ;;
    brew) echo "brew install$packages" ;;
  esac
}

# require jdk maven node postgis chromium shellcheck
require() {
  local need missing=() manager='' sudo='' command answer=''
  for need; do "has_$need" || missing+=("$need"); done
  ((${#missing[@]})) || return 0

  say "Clearway needs these, which are missing or too old: ${missing[*]}."
  for need in brew pacman dnf apt-get; do
    if have "$need"; then manager=$need; fi
  done
  local versions='Java must be 17 or later, and Node 18 or later.'
  [[ $manager ]] || fail "Install them with your system's package manager and start again. $versions"
  ((EUID == 0)) || sudo='sudo '
  command=$(install_command "$manager" "$sudo" "${missing[@]}")

  if ((EUID != 0)); then
    say "This command installs them:"$'\n\n'"    $command"$'\n'
    if [[ -t 0 && -t 2 ]] && { have sudo || [[ $manager == brew ]]; }; then
      read -r -p 'Run it now? [y/N] ' answer || true
    fi
    [[ $answer == [yY]* ]] || fail 'Run it, then start again.'
  else
    say "Running: $command"
  fi
  DEBIAN_FRONTEND=noninteractive bash -c "$command" >&2 </dev/null || fail "This command failed: $command"
  hash -r
  for need in "${missing[@]}"; do
    "has_$need" || fail "The system's packages gave no usable $need. Install it another way. $versions"
  done
}
