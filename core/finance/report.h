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
    int months = 12; ///< The last of which is the one that `at` is in.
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
    QString scopeText{}; ///< When, in which zone, and of which app.
};

struct ReportKind {
    QString name{}; ///< Scripts rely on it.
    QString title{};
    Report (*make)(store::Database&, const Scope&) = nullptr;
};
/// The last is the month's close, which holds all the others.
const QList<ReportKind>& reportKinds();

/// Inside a read transaction, with standings up to date. An unknown name or app is an Error.
Report makeReport(store::Database& db, const QString& name, const Scope& scope);

/// With the customers' names.
Table tableBehind(store::Database& db, const QString& title, const FigureSources& rows);

QJsonObject toJson(const Report& report);

// For the files that make reports.

Report mrrReport(store::Database& db, const Scope& scope);
Report movementsReport(store::Database& db, const Scope& scope);
Report agingReport(store::Database& db, const Scope& scope);
Report revenueReport(store::Database& db, const Scope& scope);
Report recoveryReport(store::Database& db, const Scope& scope);
Report foundersReport(store::Database& db, const Scope& scope);
Report anomaliesReport(store::Database& db, const Scope& scope);

/// The earliest first, and none from before the business began.
QList<Month> monthsOf(store::Database& db, const Scope& scope);
Figure monthLabel(const Month& month);
/// The one with the most rows first.
QStringList currenciesBy(const QHash<QString, qsizetype>& rows);
Field currencyField();
Field monthField();

} // namespace billhook::finance
