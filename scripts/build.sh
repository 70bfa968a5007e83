# shellcheck shell=bash
# Builds what the launcher runs. There are two kinds of build: "web" for serve, and "cli", which needs no Node.
#
# A finished build is a folder named for its kind and the checksum of its inputs, and never changes. Maven works in a
# folder of its own, so a developer's build and a running Clearway do not disturb each other.

inputs=(pom.xml .mvn src/main db data scripts/build.sh)

checksum() {
  local sum
  sum=$(cd "$1" && shift && { find "$@" -name node_modules -prune -o -type f -exec cksum {} + 2>/dev/null || true; } |
    LC_ALL=C sort | cksum)
  echo "${sum// /-}"
}

# Sets $java and $class_path from a build, unless it or anything that it points to has gone.
load_build() {
  [[ -f $1/launch ]] || return 1
  { read -r java && read -r class_path; } <"$1/launch"
  [[ -x $java ]] || return 1
  local IFS=: jar
  for jar in $class_path; do [[ -f $jar ]] || return 1; done
  class_path=$1/clearway.jar:$class_path
}

# Holds descriptor 9's lock until that is closed. macOS has no flock command.
wait_for_lock() {
  if have flock; then
    flock -n 9 || { say 'Waiting for another build of Clearway...' && flock 9; }
  else
    perl -e 'open(my $lock, ">&=", 9) or die; flock($lock, 2) or die'
  fi
}

run_maven() {
  local root=$1 work=$2 kind=$3 phase=compile name
  mkdir -p "$work/frontend"
  rm -rf "$work/target"
  cp "$root/pom.xml" "$work"
  for name in .mvn src db data LICENSE; do ln -sfn "$root/$name" "$work/$name"; done
  if [[ $kind == web ]]; then
    # Vaadin removes its production marker from target/classes when Maven exits, so Maven must make this jar.
    phase=package
    find "$work/frontend" -mindepth 1 -maxdepth 1 ! -name node_modules -exec rm -rf {} +
    find "$root/frontend" -mindepth 1 -maxdepth 1 ! -name node_modules -exec cp -R {} "$work/frontend" \;
  fi
  # A build is over before the optimising compiler has paid for itself.
  (cd "$work" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn --batch-mode --quiet -Dmaven.test.skip -Dspring-boot.repackage.skip "$phase") >&2 </dev/null ||
    fail 'The build failed; the cause is above. The first build needs the internet.'
}

make_build() {
  local root=$1 build=$2 kind=$3 work=${2%/*}/work libraries
  say 'Building Clearway (a few minutes the first time, while it downloads its libraries)...'
  run_maven "$root" "$work" "$kind"
  rm -rf "${build%/*}/$kind"-*
  mkdir "$build"
  libraries=$(<"$work/target/classpath.txt")
  if [[ $kind == web ]]; then
    mv "$work/target/clearway.jar" "$build"
  else
    "$JAVA_HOME/bin/jar" --create --no-compress --file "$build/clearway.jar" -C "$work/target/classes" .
    # Each look-up of a service opens every jar, and only the web build uses these. PDFBox logs through spring-jcl.
    libraries=$(tr : '\n' <<<"$libraries" |
      awk '/spring-jcl/ || !/\/(com\/vaadin|org\/(springframework|springdoc|apache\/tomcat|hibernate))\//' | paste -sd: -)
    # Without the class archive, commands only start more slowly.
    "$JAVA_HOME/bin/java" -XX:+UseParallelGC "-XX:ArchiveClassesAtExit=$build/classes.jsa" \
      -cp "$build/clearway.jar:$libraries" io.clearway.cli.Rehearsal "$work/target/rehearsal" \
      >"$build/rehearsal.log" 2>&1 </dev/null || rm -f "$build/classes.jsa"
  fi
  printf '%s\n' "$JAVA_HOME/bin/java" "$libraries" >"$build/launch.new"
  mv "$build/launch.new" "$build/launch"
}

# prepare ROOT KIND [PACKAGE...]: sets $build, $java and $class_path, building first if an input has changed.
prepare() {
  local root=$1 kind=$2 builds=$1/target/launcher-$EUID
  shift 2
  if ! { [[ -w $builds ]] || mkdir -p "$builds" 2>/dev/null; }; then
    builds=${XDG_CACHE_HOME:-$HOME/.cache}/clearway/$(cksum <<<"$root" | tr ' ' -)
    mkdir -p "$builds"
  fi
  local tools=(jdk maven)
  if [[ $kind == web ]]; then
    inputs+=(frontend)
    tools+=(node)
  fi
  build=$builds/$kind-$(checksum "$root" "${inputs[@]}")
  if load_build "$build" && (($# == 0)); then return; fi
  {
    wait_for_lock
    if load_build "$build"; then
      require "$@" 9>&-
    else
      require "${tools[@]}" "$@" 9>&-
      make_build "$root" "$build" "$kind"
      load_build "$build"
    fi
  } 9>"$builds/lock"
}
