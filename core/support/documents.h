#pragma once

#include "sync/job_context.h"

// The files that support saves for a customer or a bank. Each is written to the audit log, and each function
// throws an Error for an id of the wrong kind.
namespace billhook {

struct SavedInvoices {
    struct Failure {
        QString invoiceId{};
        QString name{}; ///< The invoice's number, or else its id.
        QString cause{};
    };
    QStringList files{};
    QList<Failure> failures{};

    QString headline(const QString& folder) const;
    QStringList failureLines() const;
};

/// Saves the PDF of each invoice that Stripe has issued to the customer, and makes the folder if need be. If
/// `progress` cancels, throws Cancelled and saves none.
SavedInvoices saveInvoices(JobContext& context, const QString& customerId, const QString& folder,
                           const Progress& progress);

/// Saves all that the workspace holds about the customer as JSON. Returns the number of records.
qint64 saveCustomerFile(store::Database& db, const QString& customerId, const QString& path, Instant now);

/// Saves a PDF of what the workspace knows about the disputed purchase, without staff's notes or reasons.
void saveEvidenceFile(store::Database& db, const QString& disputeId, const QString& path, Instant now);

/// Throws an Error unless the workspace knows a customer of that id.
void requireCustomer(store::Database& db, const QString& customerId);

} // namespace billhook
