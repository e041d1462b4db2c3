#pragma once

#include "runtime/threads/progress.h"

#include <QJsonDocument>
#include <QStringList>

// All output goes through here, so that text from outside cannot send codes to the terminal.
namespace billhook::cli {

void printLine(const QString& line = {});
/// To standard error.
void printNotice(const QString& line);
void printJson(const QJsonValue& value);

/// The first row is the heading. Columns whose heading ends in `>` are aligned right.
void printTable(QList<QStringList> rows);
/// Labels beside values, leaving out those with no value.
void printFacts(const QList<std::pair<QString, QString>>& facts);
/// A JSON value as people read it: text without quotes, and nothing for null.
QString plainText(const QJsonValue& value);

/// Reads a secret from standard input, since a secret must not be on a command line.
QString firstLineOfInput();

/// Throws an Error if standard output could not take everything.
void finishOutput();

/// Draws on standard error once work has run for a moment, if that is a terminal. The bar is wiped
/// when the last copy of the function is gone.
Progress progressBar(const QString& label);

} // namespace billhook::cli
