/* The options and operands that several commands have in common. */
#ifndef CLI_SHARED_OPTIONS_H
#define CLI_SHARED_OPTIONS_H

#include "harness/cli/arguments.h"
#include "harness/errors/sweep.h"
#include "harness/implementations/implementation_list.h"
#include "harness/points/point_set.h"
#include "harness/tables/printing.h"

extern const Option function_options[];
extern const Option domain_options[];
extern const Option part_options[];
extern const Option point_options[];
extern const Option thread_options[];
extern const Option json_options[];
extern const Option format_options[];
extern const Option label_options[];
extern const Option reference_options[];

/* From function_options, and from domain_options and part_options if the command has them. */
FunctionSpec function_from_arguments(const Arguments *arguments);

/* The measure that --part names, in any case or by the function's own symbol, such as V. Fails if
 * the function has no such measure; `more_choices`, such as ", time", ends the list in the message.
 */
Measure measure_from_text(const Function *function, const char *text, const char *more_choices);

/* Whether any of point_options was given. */
bool points_are_given(const Arguments *arguments);

/* The points that the options select. If they select none: those of the first file among the
 * implementations, or else the set named `preset`. With no preset that is a mistake;
 * FIRST_SET is the function's own default. */
#define FIRST_SET ""
PointSet points_from_arguments(const Arguments *arguments,
                               const ImplementationList *implementations, const char *preset);

/* The value of --x or --y, which must have been given. */
Axis axis_from_arguments(const Arguments *arguments, const char *name);

/* Fails if an operand is `all`. `reason` ends the message, after "but". */
void refuse_all(const Arguments *arguments, const char *reason);

/* Adds the operands to the list, `all` standing for every method, and gives them their labels. */
void include_operands(const Arguments *arguments, ImplementationList *implementations);

/* The operands, as implementations. There must be at least one. */
ImplementationList implementations_from_arguments(const Arguments *arguments);

/* Refuses an --as that is empty, or that has not exactly one candidate to name. `kind` says in the
 * message what a candidate is. */
void check_as_option(const Arguments *arguments, size_t candidate_count, const char *kind);

/* If --as is given, renames the one lib:, py:, cmd: or file: among the members. */
void name_user_code(const Arguments *arguments, Implementation *members, size_t count);

/* Whether reference_options leave the screen on. */
bool screen_is_wanted(const Arguments *arguments);

/* `activity` names the work in the line of progress. */
Sweep sweep_from_arguments(const Arguments *arguments, const ImplementationList *implementations,
                           const PointSet *points, const char *activity);

/* By --json or --format json. */
bool json_is_wanted(const Arguments *arguments);
void apply_format_option(const Arguments *arguments);

/* Applies thread_options. */
void apply_thread_option(const Arguments *arguments);

#endif
