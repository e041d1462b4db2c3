#pragma once

#include "base/months.h"
#include "finance/figures.h"
#include "store/database.h"

#include <QJsonObject>

namespace billhook::finance {

struct Scope {
    static constexpr int mostMonths = 120;

    Instant at{};
    QTimeZone zone = QTimeZone::utc();
    int months = 12; ///< Ending with the month that contains `at`.
    QString appId{};
    QString currency{};

    bool takes(const QString& other) const { return currency.isEmpty() || currency == other; }
    /// The month's last second, or `at` if that comes first.
    Instant endOf(const Month& month) const { return std::min(month.last(), at); }
};

struct Report {
    QList<Table> tables{};
    QList<Chart> charts{};
    QStringList notes{};
    QString name{};
    QString title{};
    Scope scope{};
    QString scopeText{}; ///< The scope's date, time zone and app, in words.
};

struct ReportKind {
    QString name{}; ///< A stable name, which scripts rely on.
    QString title{};
    Report (*make)(store::Database&, const Scope&) = nullptr;
};
/// The last kind is the month-end close, which includes all the others.
const QList<ReportKind>& reportKinds();

/// Call it inside a read transaction, with customer summaries up to date. Throws an Error for an unknown
/// report or app.
Report makeReport(store::Database& db, const QString& name, const Scope& scope);

/// A table of a figure's source rows, with the customers' names.
Table sourcesTable(store::Database& db, const QString& title, const FigureSources& rows);

QJsonObject toJson(const Report& report);

// For the files that make reports.

Report mrrReport(store::Database& db, const Scope& scope);
Report movementsReport(store::Database& db, const Scope& scope);
Report agingReport(store::Database& db, const Scope& scope);
Report revenueReport(store::Database& db, const Scope& scope);
Report recoveryReport(store::Database& db, const Scope& scope);
Report foundersReport(store::Database& db, const Scope& scope);
Report anomaliesReport(store::Database& db, const Scope& scope);

/// The scope's months, earliest first, leaving out those before the business began.
QList<Month> monthsOf(store::Database& db, const Scope& scope);
Figure monthLabel(const Month& month);
/// The currencies, the one with the most rows first.
QStringList currenciesBy(const QHash<QString, qsizetype>& rows);
Field currencyField();
Field monthField();

} // namespace billhook::finance
