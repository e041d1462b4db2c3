#include "http/server.h"
#include "stripe/request.h"
#include "support/download.h"
#include "tests/support/office.h"
#include "tests/support/suite.h"

namespace billhook::test {

/// Answers each path as it is told to, on loopback.
class FileServer {
public:
    FileServer()
    {
        m_server.handle([this](const http::Request& request, const http::Reply& reply) {
            requests << request;
            reply(answers.value(request.path, {404}));
        });
    }

    QUrl url(const QString& path) const { return QUrl(loopback(port).toString() + path); }

private:
    http::Server m_server{[](const http::Refusal& refusal) { return http::Response{refusal.status}; }};

public:
    quint16 port = m_server.listen(QHostAddress::LocalHost, 0);
    QHash<QString, http::Response> answers;
    QList<http::Request> requests;
};

class InvoiceFilesTest : public QObject {
    Q_OBJECT

    static QStringList filesIn(const QString& folder)
    {
        return QDir(folder).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
    }

    static http::Response redirect(const QUrl& to) { return {302, {}, {{"Location", to.toEncoded()}}}; }

private slots:
    void eachIssuedInvoiceIsSavedAndTheExportLogged()
    {
        Office office;
        const QJsonObject sub = office.subscribe("metrics", "u1", "price_metrics_pro");
        const QString customer = textAt(sub, "customer");
        office.subscribe("metrics", "u2", "price_metrics_team");
        // The workspace has not heard of the renewal.
        const QString first = textAt(office.latestInvoice(sub), "number");
        const QString second = textAt(office.renew(sub), "number");
        office.stripe.post("invoices", {{"customer", customer}});

        const QString folder = office.scratch.path("new/invoices");
        for (int run = 0; run < 2; ++run)
            office.run({"save", "invoices", customer, "--out", folder});
        QCOMPARE(filesIn(folder), QStringList({first + ".pdf", second + ".pdf"}));
        const QString text = outputOfProgram("pdftotext", {folder + '/' + second + ".pdf", "-"});
        VERIFY_CONTAINS(text, "Invoice " + second);
        VERIFY_CONTAINS(text, "Total: 9.00 USD");
        COMPARE_KEYS(office.audit().at(0).toObject(), {{"action", "export"}, {"customer_id", customer}});
        VERIFY_CONTAINS(office.audit().at(0)["summary"].toString(), "(2 row");

        QCOMPARE(office.audit().size(), 2);
        VERIFY_CONTAINS(failureOf(office.folder(), {"save", "invoices", textAt(sub, "id"), "--out", folder},
                                  office.variables),
                        "no customer");
    }

    void aKeptAccountServesItsPdfsOnItsNewPort()
    {
        const QTemporaryDir folder;
        const QStringList options{"--state", folder.filePath("state.jsonl")};
        const QString invoiceId = textAt(OfflineStripe(options).subscribe("u1"), "latest_invoice");
        OfflineStripe restarted(options);
        const QUrl url(textAt(restarted.get("invoices/" + invoiceId), "invoice_pdf"));
        QCOMPARE(url.port(), restarted.port());
        QVERIFY(downloadPdf(url, loopback(restarted.port()), [] { return true; }).endsWith("%%EOF\n"));
    }

    void thoseThatFailAreNamedAndTheRestSaved()
    {
        Scratch scratch;
        Story story("files");
        const QString customer = story.customer("metrics");
        scratch.deliver(story.events);
        FileServer server;
        QJsonArray invoices;
        for (const auto& [number, path] : {std::pair("../../A/1", "/moved"), std::pair("__/../a 1", "/pdf"),
                                           std::pair("B-2", "/page"), std::pair("B-3", "/expired")})
            invoices << QJsonObject{{"id", QString("in_%1").arg(invoices.size())},
                                    {"object", "invoice"},
                                    {"status", "paid"},
                                    {"number", number},
                                    {"invoice_pdf", server.url(path).toString()}};
        server.answers = {
            {"/v1/account", {200, R"({"id": "acct_1", "object": "account"})"}},
            {"/v1/invoices", {200, encoded({{"object", "list"}, {"data", invoices}, {"has_more", false}})}},
            {"/moved", redirect(server.url("/pdf"))},
            {"/pdf", {200, "%PDF-1.4"}},
            {"/page", {200, "<html>Sign in</html>"}}};

        CliProcess saving(scratch.workspace().folder(),
                          {"save", "invoices", customer, "--out", scratch.path("out")},
                          connectedTo(server.port));
        EVENTUALLY_EQUAL(saving.state(), QProcess::NotRunning);
        QCOMPARE(saving.exitCode(), 1);
        VERIFY_CONTAINS(saving.err(), "B-2 was not saved: What came is not a PDF.");
        VERIFY_CONTAINS(saving.err(), "B-3 was not saved: 127.0.0.1 answered with status 404.");
        QCOMPARE(filesIn(scratch.path("out")), QStringList({"______A_1.pdf", "______a_1-2.pdf"}));
        for (const http::Request& request : std::as_const(server.requests))
            QCOMPARE(request.headers.contains("authorization"), request.path.startsWith("/v1/"));
    }

    void aDownloadHasItsLimits()
    {
        FileServer server;
        QUrl byAnotherName = server.url("/pdf");
        byAnotherName.setHost("localhost");
        server.answers = {{"/elsewhere", redirect(byAnotherName)},
                          {"/circle", redirect(server.url("/circle"))},
                          {"/largest", {200, QByteArray("%PDF-").leftJustified(largestPdf)}},
                          {"/huge", {200, QByteArray("%PDF-").leftJustified(largestPdf + 1)}}};
        const auto failureAt = [&](const char* path, bool proceeds = true) {
            return errorOf([&] { downloadPdf(server.url(path), server.url({}), [=] { return proceeds; }); });
        };
        QCOMPARE(failureAt("/elsewhere"), "Its address is not https.");
        QCOMPARE(server.requests.size(), 1);
        VERIFY_CONTAINS(failureAt("/circle"), "more than 5 times");
        QCOMPARE(failureAt("/largest"), "no error");
        VERIFY_CONTAINS(failureAt("/huge"), "larger than 20 MB");
        QCOMPARE(failureAt("/largest", false), stripe::Cancelled().message());
    }

    void plainHttpIsOnlyForASandbox()
    {
        const QUrl secure("https://api.example");
        QVERIFY(mayDownload(QUrl("https://files.example/1"), secure));
        QVERIFY(!mayDownload(QUrl("http://api.example/1"), secure));
        QVERIFY(!mayDownload(QUrl("file:///invoice.pdf"), secure));
        QVERIFY(mayDownload(QUrl("http://api.example/1"), QUrl("http://api.example")));
    }
};

const bool invoiceFilesAdded = addToSuite<InvoiceFilesTest>("invoice_files");

} // namespace billhook::test

#include "invoice_files_test.moc"
