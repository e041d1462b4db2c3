#include "mirror/exports/export_subscription.h"

#include "base/error.h"
#include "base/json.h"
#include "billing/versions/version_content.h"

namespace billhook {
namespace {

QString statusInRow(const ExportRows& rows, const CsvRow& row)
{
    static const QStringList known{"active", "trialing", "past_due",   "unpaid",
                                   "paused", "canceled", "incomplete", "incomplete_expired"};
    const QString status =
        rows.text(row, "Status").simplified().toLower().replace(' ', '_').replace("cancelled", "canceled");
    if (!known.contains(status))
        throw Error(Text::tr("Status is \"%1\"; write one of: %2").arg(status.left(40), known.join(", ")));
    return status;
}

} // namespace

QJsonObject subscriptionInRow(const ExportRows& rows, const CsvRow& row, const ExportedItem& item)
{
    QJsonObject subscription{{"id", rows.id(row, "id", "sub_")}};
    subscription["object"] = "subscription";
    subscription["customer"] = rows.id(row, "Customer ID", "cus_");
    subscription["status"] = statusInRow(rows, row);
    subscription["currency"] = orNull(item.currency);
    subscription["cancel_at_period_end"] = rows.flag(row, "Cancel At Period End").value_or(false);
    for (const QString column :
         {"Created", "Start Date", "Trial Start", "Trial End", "Cancel At", "Canceled At", "Ended At"})
        subscription[column.toLower().replace(' ', '_')] = unixOrNull(rows.time(row, column));

    // What the API would also say, for the columns that were not chosen.
    const auto fillIn = [&](const char* key, const QJsonValue& value) {
        if (subscription.value(key).isNull())
            subscription[key] = value;
    };
    fillIn("created", subscription.value("start_date"));
    if (subscription.value("cancel_at_period_end").toBool())
        fillIn("cancel_at", unixOrNull(item.period.end));
    if (subscription.value("status") == "trialing")
        fillIn("trial_end", unixOrNull(item.period.end));
    if (subscription.value("status") == "canceled") {
        fillIn("ended_at", subscription.value("cancel_at"));
        fillIn("ended_at", subscription.value("canceled_at"));
    }
    subscription[exportOrderKey] = toUnix(item.period.start.value_or(fromUnix(1)));
    return subscription;
}

} // namespace billhook
