#pragma once

#include "billing/objects.h"
#include "mirror/exports/export_rows.h"

namespace billhook {

/// The mirror's own price with that id, if it has one.
using FindPrice = std::function<std::optional<Price>(const QString& id)>;

QJsonValue unixOrNull(MaybeInstant at);

/// What a row of the subscriptions export says of its item.
struct ExportedItem {
    qint64 line = 0;
    QString priceId{};
    QString productId{};
    QString currency{};
    QString amount{}; ///< Stripe's decimal text, in minor units.
    QString interval{};
    qint64 intervalCount = 0; ///< 0 unless the row shows it.
    std::optional<qint64> quantity{};
    Period period{};
};

ExportedItem itemInRow(const ExportRows& rows, const CsvRow& row, const FindPrice& findPrice);

/// A row does not say whether its amount is for one unit or for all, nor that a monthly price bills every
/// three months. The rows of one price together often do.
class ExportedPrices {
public:
    void add(const ExportedItem& item);

    /// As Stripe's API would give the item, as far as that is known.
    QJsonObject jsonOf(const ExportedItem& item) const;
    /// Whether it is only an assumption that the item's amount is for one unit.
    bool isUnitAssumed(const ExportedItem& item) const;

private:
    struct Sightings {
        QMap<qint64, QString> amounts{}; ///< By quantity.
        QMap<qint64, qint64> rowsByIntervalCount{};
    };

    QString unitAmountOf(const ExportedItem& item) const;

    QMap<std::pair<QString, QString>, Sightings> m_prices; ///< By id and currency.
};

} // namespace billhook
