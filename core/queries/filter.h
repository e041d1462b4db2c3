#pragma once

#include "store/listing/listing.h"

#include <QTimeZone>

namespace billhook {

/// Values by the name of their term, in the words of the command line: `period-end` is `next-7-days`.
using FilterTerms = QMap<QString, QString>;

/// The value of a term that is only on or off.
inline const QString termIsOn = "true";

/// One way to narrow a table. The command line's options and the console's menu are made from these.
struct FilterTerm {
    QString name{};
    QString valueName{}; ///< Empty for a term that is only on or off.
    QString title{};
    QString help{};
    QList<store::Table> tables{};
    QStringList periods{}; ///< For a term that takes a period: those that a menu offers.

    bool isFlag() const { return valueName.isEmpty(); }
};
const QList<FilterTerm>& filterTerms();

/// Which rows of a table, as a person asks for them. It holds no search, and so nobody's name.
struct Filter {
    store::Table table = store::Table::Customers;
    FilterTerms terms{};
};

/// The filter's periods as of `now`, with days and months cut in `zone`. Throws InvalidInput for a value that
/// cannot be read.
store::Query queryOf(const Filter& filter, Instant now, const QTimeZone& zone);

/// Throws InvalidInput also for a term or a status that the table lacks, and for bounds that cross.
void checkFilter(const Filter& filter, Instant now, const QTimeZone& zone);

/// `Period ends: Next 7 days`
QString termText(const QString& name, const QString& value);

/// `--status trialing --period-end next-7-days`
QString optionsText(const FilterTerms& terms);

} // namespace billhook
