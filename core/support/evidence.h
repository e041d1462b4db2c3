#pragma once

#include "store/database.h"

namespace billhook {

/// What a workspace knows that bears on one dispute, in words that a bank may read.
struct Evidence {
    struct Section {
        QString title{};
        QList<int> shares{};       ///< Of the page's width, for each column, in percent.
        QStringList headings{};    ///< Empty where the rows are labels and values.
        QList<QStringList> rows{}; ///< A section with none is left out.
    };

    QString title{};
    QString subtitle{};
    QString customerId{};
    QList<Section> sections{};
};

/// Call it inside a read transaction. Throws an Error if there is no such dispute.
Evidence evidenceFor(store::Database& db, const QString& disputeId, Instant now);

QByteArray evidencePdf(const Evidence& evidence);

} // namespace billhook
