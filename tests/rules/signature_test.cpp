#include "stripe/signature.h"
#include "tests/support/http_client.h"
#include "tests/support/suite.h"

namespace billhook::test {

class SignatureTest : public QObject {
    Q_OBJECT

    static constexpr qint64 now = 1'800'000'000;

    static QString verdict(const QByteArray& header, const QString& secrets = testSecret,
                           const QByteArray& body = "{}")
    {
        return nameOf(stripe::checkSignature(header, body, stripe::splitSecrets(secrets), fromUnix(now)));
    }

private slots:
    void allowsExactlyFiveMinutesEitherWay()
    {
        QCOMPARE(verdict(signatureOf("{}", now - 300)), "valid");
        QCOMPARE(verdict(signatureOf("{}", now + 300)), "valid");
        QCOMPARE(verdict(signatureOf("{}", now - 301)), "old_timestamp");
        QCOMPARE(verdict(signatureOf("{}", now + 301)), "early_timestamp");
    }

    void takesAnySecretAndAnySignature()
    {
        QCOMPARE(verdict(signatureOf("{}", now, "whsec_b"), "whsec_a, whsec_b"), "valid");
        QCOMPARE(verdict("v1=00," + signatureOf("{}", now) + ",v0=11"), "valid");
    }

    void refusesTheRest()
    {
        const QByteArray good = signatureOf("{}", now);
        QCOMPARE(verdict(good, testSecret, "{ }"), "wrong_signature");
        QCOMPARE(verdict(good, "whsec_other"), "wrong_signature");
        QCOMPARE(verdict(good.chopped(1)), "wrong_signature");
        QCOMPARE(verdict(QByteArray(good).replace("t=1800000000", "t=1800000001")), "wrong_signature");
        QCOMPARE(verdict(QByteArray(good).replace("v1=", "v0=")), "malformed_signature");
        QCOMPARE(verdict("t=soon,v1=00"), "malformed_signature");
        QCOMPARE(verdict({}), "missing_signature");
    }

    void anEmptySecretIsNoSecret() { QCOMPARE(verdict(signatureOf("{}", now, ""), " , "), "no_secret"); }
};

const bool signatureAdded = addToSuite<SignatureTest>("signature");

} // namespace billhook::test

#include "signature_test.moc"
