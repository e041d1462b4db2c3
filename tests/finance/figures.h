#pragma once

#include "tests/support/offline_stripe.h"

namespace billhook::test {

/// The output of `billhook-cli report` as of the story time `at`.
QJsonObject reportOf(const Scratch& scratch, const QString& name, qint64 at, const QStringList& more = {});

/// Each row's values under those keys, joined by spaces, in sorted order.
QStringList columnsOf(const QJsonValue& rows, const QStringList& keys);

QStringList sorted(QStringList texts);
/// The texts with their numbers, as `columnsOf` would join them.
QString rowOf(const QString& labels, const QList<qint64>& numbers);

} // namespace billhook::test
