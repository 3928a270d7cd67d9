/* Full disks, lost output and kills, for every command that writes. map_test.c has gnuplot's
 * errors. */
#include "harness/support/memory.h"
#include "harness/support/shutdown.h"
#include "harness/support/staging.h"
#include "harness/support/text.h"
#include "harness/tests/support/run.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define GRID "--x lin:0:9:9 --y lin:0:9:9"

static void setup_with_earlier_files(void) {
    run_setup();
    run_output("mkdir -p out/results && cd out && echo old > m.png && echo '<old/>' > j.xml && "
               "echo old > results/summary.csv && "
               "fadbench check hui " GRID " --baseline b.json --update && "
               "fadbench hunt hui --budget 500 --save h.txt");
}

TestSuite(system_errors, .init = setup_with_earlier_files, .fini = run_teardown);

/* Each command is completed by adding a folder, and writes more than 1 KiB. */
static const struct {
    const char *command, *file;
} writers[] = {
    {"check alg680 " GRID " --update --baseline", "b.json"},
    {"check " GRID " --max-rel 1 --junit", "j.xml"},
    {"hunt hui --no-hard --budget 9000 --findings 99 >/dev/null --save", "h.txt"},
    {"map hui " GRID " --keep -o", "m.png"},
    {"report --quick --out", "."},
};

/* A check first replaces its JUnit file, so that an earlier pass cannot stand for it. */
static const char *state_of_files(void) {
    return run_output("find out -type f ! -name j.xml | sort | xargs cksum");
}

static void expect_whole_junit(void) {
    const char *const text = read_file("out/j.xml");
    cr_expect(strcmp(text, "<old/>\n") == 0 ||
                  (strstr(text, "<error") != NULL && strstr(text, "</testsuites>\n") != NULL),
              "%s", text);
}

static void expect_refusal_of_each(const char *before, const char *folder, const char *fragment) {
    const char *const state = state_of_files();
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        char *const line = text_format("%s fadbench %s %s/%s", before, writers[i].command, folder,
                                       writers[i].file);
        expect_refusal(line, fragment);
        cr_expect_str_eq(state_of_files(), state, "after `%s`", line);
        free(line);
    }
    expect_whole_junit();
}

/* Only root could mount a small disk, so a limit on the size of files stands in for one. Figures
 * meet it first in TMPDIR. */
Test(system_errors, a_full_disk_leaves_the_earlier_files) {
    expect_refusal_of_each("ulimit -f 1;", "out", "File too large");
}

/* LeakSanitizer cannot examine a forked copy of a process that has threads. */
static void exit_without_leak_check(void) {
    fflush(stderr);
    _exit(EXIT_TROUBLE);
}

Test(system_errors, one_file_that_does_not_fit_holds_back_all_and_gives_the_cause) {
    const char *const state = state_of_files();
    const pid_t child = fork();
    if (child == 0) {
        static const char whole_buffers[1 << 20];
        atexit(exit_without_leak_check);
        shutdown_install_handlers();
        if (freopen("message", "w", stderr) != NULL &&
            setrlimit(RLIMIT_FSIZE, &(struct rlimit){1024, 1024}) == 0) {
            fputs("new", staging_open("out/b.json"));
            fwrite(whole_buffers, 1, sizeof whole_buffers, staging_open("out/large"));
            fputs("new", staging_open("out/h.txt"));
            staging_commit();
        }
        _exit(EXIT_SUCCESS);
    }
    cr_assert_eq(waitpid(child, NULL, 0), child);
    cr_expect_str_eq(read_file("message"), "fadbench: cannot write 'out/large': File too large\n");
    cr_expect_str_eq(state_of_files(), state);
}

Test(system_errors, a_disk_that_is_already_full_is_found_before_the_work, .timeout = 60) {
    cr_expect_str_eq(run_output("(ulimit -f 0; fadbench hunt hui --seconds 1e5 --save h.txt 2>&1; "
                                "echo $?) | cat"),
                     "fadbench: cannot write 'h.txt': File too large\n2\n");
}

/* Permissions would not stop root. */
Test(system_errors, an_unwritable_folder_is_named) {
    expect_refusal_of_each("", "out/m.png", "'out/m.png/");
}

Test(system_errors, a_missing_or_full_temporary_folder_is_named) {
    const char *const state = state_of_files();
    static const char *const lines[] = {
        "TMPDIR=gone fadbench map hui -o out/m.png",
        "TMPDIR=gone fadbench report --out out",
        "TMPDIR=gone fadbench check hui --points out/h.txt --baseline out/b.json --update",
        "fadbench points --set line > p.csv; ulimit -f 1; fadbench accuracy hui --points p.csv",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        expect_refusal(lines[i], "set TMPDIR to another folder");
    }
    cr_expect_str_eq(state_of_files(), state);
}

Test(system_errors, lost_output_is_never_a_success) {
    static const char *const commands[] = {"--help",
                                           "list --json",
                                           "points --points - < out/h.txt",
                                           "eval hui --points - < out/h.txt",
                                           "accuracy cmd:cat --set table2",
                                           "bench hui --set table2 --rounds 1",
                                           "check hui --set table2 --max-rel 1 --json",
                                           "hunt hui --budget 500"};
    static const char *const outlets[][2] = {{">/dev/full", "No space left"},
                                             {">&-", "Bad file descriptor"}};
    run_output("mkfifo pipe");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        for (size_t j = 0; j < COUNT_OF(outlets); j++) {
            expect_refusal(short_text("fadbench %s %s", commands[i], outlets[j][0]).text,
                           outlets[j][1]);
        }
        /* Descriptor 4 is a pipe whose only reader has gone, which is no error to speak of. */
        const Outcome quiet = run("exec 3<>pipe 4>pipe 3<&-; fadbench %s >&4", commands[i]);
        cr_expect(quiet.status == 141 && quiet.err[0] == '\0', "%s: %s", commands[i], quiet.err);
    }
}

Test(system_errors, closed_streams_do_not_reach_files) {
    expect_refusal("fadbench eval hui --points - <&-", "standard input: cannot be read");
    const char *const hunted = read_file("out/h.txt");
    cr_expect_eq(run("fadbench hunt hui --budget 500 --save h.txt <&- >&- 2>&-").status,
                 EXIT_TROUBLE);
    cr_expect_str_eq(read_file("h.txt"), hunted);
    run_output("fadbench map hui " GRID " -o open.png && "
               "fadbench map hui " GRID " -o closed.png <&- >&- 2>&- && "
               "cmp open.png closed.png");
}

/* The command's supervisor is its parent, and fadbench is the supervisor's. */
#define SIGNALLER "'cmd:kill -%d $(cut -d\" \" -f4 /proc/$PPID/stat); sleep 60'"

Test(system_errors, a_kill_in_mid_run_leaves_the_earlier_files) {
    static const int signals[] = {SIGTERM, SIGKILL};
    const char *const state = state_of_files();
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        const char *const command = writers[i].command;
        const int name_length = (int)strcspn(command, " ");
        const char *const options = strstr(command, " -");
        for (size_t j = 0; j < COUNT_OF(signals); j++) {
            const Outcome outcome = run("fadbench %.*s " SIGNALLER "%s out/%s", name_length,
                                        command, signals[j], options, writers[i].file);
            cr_expect_eq(outcome.status, 128 + signals[j], "%s: %s", command, outcome.err);
            cr_expect_str_eq(state_of_files(), state, "after %s", command);
        }
    }
    expect_whole_junit();
}

/* gnuplot is called twice. At the second call, which draws the figure, its file is open. */
Test(system_errors, a_kill_while_files_are_open_leaves_none_that_stays) {
    write_file("gnuplot", "#!/bin/sh\ntest -e called && kill -KILL $PPID\n"
                          "touch called; PATH=${PATH#*:} exec gnuplot \"$@\"\n");
    const char *const state = state_of_files();
    cr_expect_eq(
        run("chmod +x gnuplot; PATH=$PWD:$PATH fadbench map hui " GRID " -o out/m.png").status,
        128 + SIGKILL);
    /* Whether there is one depends on the file system. */
    run_output("find out -name '.fadbench-*' -exec touch -d '8 days ago' {} + && "
               "fadbench hunt hui --budget 500 --save out/h.txt");
    cr_expect_str_eq(state_of_files(), state);
}

Test(system_errors, only_stale_hidden_files_are_cleared_away) {
    cr_expect_str_eq(
        run_output("touch -d '8 days ago' .fadbench-unfinished-old .fadbench-baseline.json && "
                   "touch -d '6 days ago' .fadbench-unfinished-new && "
                   "fadbench hunt hui --budget 500 --save h.txt >/dev/null && ls -d .fad*"),
        ".fadbench-baseline.json\n.fadbench-unfinished-new\n");
}
