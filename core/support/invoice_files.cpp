#include "finance/export_log.h"
#include "runtime/files/sheet_file.h"
#include "stripe/reads.h"
#include "support/documents.h"
#include "support/download.h"
#include "workspace/private_files.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <filesystem>

namespace billhook {
namespace {

/// From Stripe, since a stored address of a PDF expires.
QList<QJsonObject> issuedInvoices(StripeGateway& gateway, const QString& customerId)
{
    QList<QJsonObject> invoices;
    std::optional<stripe::Request> request{{"invoices", {{"customer", customerId}, {"limit", 100}}}};
    while (request) {
        const stripe::Reply reply = gateway.call(*request);
        invoices << stripe::objectsIn(reply);
        request = stripe::nextPage(*request, reply);
    }
    invoices.removeIf([](const QJsonObject& invoice) { return invoice[u"status"] == "draft"; });
    return invoices;
}

/// An invoice's number can be any text. Some disks do not tell capitals from small letters.
QString freeFileName(QString name, const QStringList& taken)
{
    static const QRegularExpression unsafe(R"([^A-Za-z0-9_-]|\A-)");
    const QString stem = name.replace(unsafe, "_").left(100);
    QString file = stem + ".pdf";
    for (int copy = 2; taken.contains(file, Qt::CaseInsensitive); ++copy)
        file = QString("%1-%2.pdf").arg(stem).arg(copy);
    return file;
}

void putInPlace(const QString& from, const QString& to)
{
    std::error_code error;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), error);
    if (error)
        throw Error(Text::tr("Cannot write %1: %2").arg(to, QString::fromStdString(error.message())));
}

} // namespace

QString SavedInvoices::headline(const QString& folder) const
{
    if (!files.isEmpty())
        return Text::tr("Saved %Ln invoice(s) in %1.", nullptr, static_cast<int>(files.size())).arg(folder);
    return failures.isEmpty() ? Text::tr("This customer has no invoices.")
                              : Text::tr("No invoice was saved.");
}

QStringList SavedInvoices::failureLines() const
{
    QStringList lines;
    for (const Failure& failure : failures)
        lines << Text::tr("%1 was not saved: %2").arg(failure.name, failure.cause);
    return lines;
}

SavedInvoices saveInvoices(JobContext& context, const QString& customerId, const QString& folder,
                           const Progress& progress)
{
    requireCustomer(context.db(), customerId);
    const QList<QJsonObject> invoices = issuedInvoices(context.stripe(), customerId);
    if (invoices.isEmpty())
        return {};
    const QDir target(folder);
    const bool hasFolder = !folder.isEmpty() && makePrivateFolder(folder);
    const QTemporaryDir staging(target.filePath(".billhook-XXXXXX"));
    if (!hasFolder || !staging.isValid())
        throw Error(Text::tr("Cannot write to the folder %1.").arg(folder));

    SavedInvoices saved;
    QStringList names;
    for (const QJsonObject& invoice : invoices) {
        const QString id = invoice[u"id"].toString();
        const QString name = invoice[u"number"].toString(id);
        const QUrl url(invoice[u"invoice_pdf"].toString());
        const auto proceed = [&] { return progress(names.size() + saved.failures.size(), invoices.size()); };
        try {
            if (url.isEmpty())
                throw Error(Text::tr("Stripe has no PDF of it."));
            const QString file = freeFileName(name, names);
            saveFile(staging.filePath(file), downloadPdf(url, context.stripeAddress(), proceed));
            names << file;
        } catch (const stripe::Cancelled&) {
            throw;
        } catch (const Error& error) {
            saved.failures << SavedInvoices::Failure{id, name, error.message()};
        }
    }
    if (!names.isEmpty())
        finance::logExport(context.db(), {context.now(), customerId, Text::tr("The customer's invoices"),
                                          names.size(), folder, customerId});
    for (const QString& name : std::as_const(names)) {
        putInPlace(staging.filePath(name), target.filePath(name));
        saved.files << target.filePath(name);
    }
    return saved;
}

} // namespace billhook
