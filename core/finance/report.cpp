#include "finance/report.h"

#include "base/json.h"
#include "billing/words/words.h"
#include "store/customer_summaries.h"
#include "store/listing/rows.h"
#include "store/money/revenue.h"
#include "store/settings.h"

#include <QJsonArray>

namespace billhook::finance {
namespace {

Report monthEndReport(store::Database& db, const Scope& scope)
{
    Scope month = scope;
    month.months = 1;
    Report all;
    for (const ReportKind& kind : reportKinds().first(reportKinds().size() - 1)) {
        // MRR keeps its year, as the backdrop.
        Report part = kind.make(db, kind.make == mrrReport ? scope : month);
        for (Table& table : part.tables)
            table.key = kind.name + '_' + table.key;
        all.tables << part.tables;
        all.notes << part.notes;
        if (kind.make == mrrReport)
            all.charts = part.charts;
    }
    all.notes.removeDuplicates();
    return all;
}

QString scopeTextOf(const Scope& scope, const Apps& apps)
{
    QStringList parts{Text::tr("As of %1").arg(wallClockText(toUtc(scope.at).toTimeZone(scope.zone))),
                      Text::tr("times and months in %1").arg(QString(scope.zone.id())),
                      scope.appId.isEmpty() ? Text::tr("all apps") : requireApp(apps, scope.appId).name};
    if (!scope.currency.isEmpty())
        parts << Text::tr("only %1").arg(scope.currency.toUpper());
    return parts.join(", ");
}

QJsonObject rowJson(const Table& table, const QList<Figure>& row)
{
    QJsonObject json;
    for (qsizetype i = 0; i < row.size(); ++i) {
        const QStringList path = table.fields[i].key.split('.');
        QJsonObject inner = json.value(path.first()).toObject();
        inner[path.last()] = row[i].json();
        json[path.first()] = path.size() == 1 ? row[i].json() : inner;
    }
    return json;
}

} // namespace

const QList<ReportKind>& reportKinds()
{
    return inThisLanguage([] {
        return QList<ReportKind>{{"mrr", Text::tr("MRR"), mrrReport},
                                 {"movements", Text::tr("Movements"), movementsReport},
                                 {"aging", Text::tr("Aging"), agingReport},
                                 {"revenue", Text::tr("Revenue"), revenueReport},
                                 {"recovery", Text::tr("Failed payments"), recoveryReport},
                                 {"founders", Text::tr("Founder prices"), foundersReport},
                                 {"exceptions", Text::tr("Exceptions"), anomaliesReport},
                                 {"month-end", Text::tr("Month end"), monthEndReport}};
    });
}

Report makeReport(store::Database& db, const QString& name, const Scope& scope)
{
    const auto kind = std::ranges::find(reportKinds(), name, &ReportKind::name);
    if (kind == reportKinds().end())
        throw Error(Text::tr("There is no report named %1.").arg(name));
    const QString scopeText = scopeTextOf(scope, store::loadApps(db));
    Report report = kind->make(db, scope);
    report.name = name;
    report.title =
        kind->make == monthEndReport ? kind->title + ": " + Month(scope.at, scope.zone).text() : kind->title;
    report.scope = scope;
    report.scopeText = scopeText;
    report.charts.removeIf([](const Chart& chart) { return chart.series.isEmpty(); });

    // A total that is short must say so.
    if (const qsizetype behind = store::changedCustomers(db).size() + store::summaryProblems(db).size();
        behind > 0)
        report.notes.prepend(Text::tr("The latest changes of %Ln customer(s) are not in these figures yet.",
                                      nullptr, static_cast<int>(behind)));
    return report;
}

Table sourcesTable(store::Database& db, const QString& title, const FigureSources& rows)
{
    constexpr qsizetype atOnce = 1000;
    QHash<QString, QString> names;
    for (qsizetype from = 0; from < rows.size(); from += atOnce) {
        QStringList ids;
        for (const FigureSource& row : rows.mid(from, atOnce))
            ids << row.customerId;
        for (const store::AnyRow& row : store::rowsOf(db, store::Table::Customers, ids))
            names[store::idOf(row)] = std::get<store::CustomerRow>(row).customer.text();
    }
    Table table{"rows",
                title,
                {Field{"customer_id", Text::tr("Customer")}, Field{"what", Text::tr("What")},
                 Field{"at", Text::tr("Date")}, Field{"amount", Text::tr("Amount")}, currencyField(),
                 Field{"id", Text::tr("Id")}}};
    for (const FigureSource& row : rows) {
        table.rows << QList<Figure>{labelled(row.customerId, names.value(row.customerId, row.customerId)),
                                    labelled(row.what, row.what),
                                    row.at ? Figure{*row.at} : Figure(),
                                    row.amount ? Figure{*row.amount} : Figure(),
                                    currencyLabel(row.amount.value_or(Money()).currency),
                                    labelled(row.id, row.id)};
        table.objectIds << row.id;
    }
    return table;
}

QJsonObject toJson(const Report& report)
{
    QJsonObject json{{"report", report.name},
                     {"at", toIso(report.scope.at)},
                     {"time_zone", QString(report.scope.zone.id())},
                     {"app_id", orNull(report.scope.appId)},
                     {"notes", QJsonArray::fromStringList(report.notes)}};
    for (const Table& table : report.tables) {
        QJsonArray rows;
        for (const QList<Figure>& row : table.rows)
            rows << rowJson(table, row);
        json[table.key] = rows;
    }
    return json;
}

QList<Month> monthsOf(store::Database& db, const Scope& scope)
{
    const Instant first = store::earliestActivity(db).value_or(scope.at);
    QList<Month> months{Month(scope.at, scope.zone)};
    while (months.size() < scope.months && months.first().start() > first)
        months.prepend(months.first().plus(-1));
    return months;
}

Figure monthLabel(const Month& month)
{
    return labelled(month.name(), month.text());
}

QStringList currenciesBy(const QHash<QString, qsizetype>& rows)
{
    QStringList currencies = rows.keys();
    std::ranges::sort(currencies, {},
                      [&](const QString& currency) { return std::tuple(-rows[currency], currency); });
    return currencies;
}

Field currencyField()
{
    return {"currency", Text::tr("Currency")};
}

Field monthField()
{
    return {"month", Text::tr("Month")};
}

} // namespace billhook::finance
