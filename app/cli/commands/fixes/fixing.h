#pragma once

#include "app/cli/command_context.h"
#include "app/cli/command_line.h"
#include "fixes/carry_out.h"

// What the commands of `fix` share.
namespace billhook::cli {

/// `--reason`, `--yes` and `--expect`
QList<Option> confirmationOptions();
Option confirmOption();

/// Throws a UsageError if it is empty.
QString reasonOf(const Invocation& call);
/// Why `--confirm` does not do for `phrase`. Empty if it does.
QString missingConfirmation(const Invocation& call, const QString& phrase);
/// Says what to add to a command that has only shown its preview.
void printHowToConfirm(const QString& token, const QString& phrase);
/// For the time in which several fixes are carried out.
Progress fixingBar();

QJsonObject outcomeJson(const FixOutcome& outcome, const QString& phrase);

/// Shows the previews of several fixes, and with `--yes` does them.
Exit runBatch(Invocation& call, CommandContext& command, const QList<Preview>& previews);

Command migratePriceCommand();

} // namespace billhook::cli
