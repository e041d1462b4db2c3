#include "workspace/secrets.h"

#include <QPromise>

#include <qt6keychain/keychain.h>

namespace billhook {
namespace {

constexpr auto keychainService = "Billhook";

QString noKeychain(const QString& cause, const SecretName& name)
{
    return Text::tr("The system keychain is not available (%1). Set the variable %2 instead.")
        .arg(cause.simplified(), name.variable);
}

/// The job deletes itself after `finish` has given the promise its result.
template <class Result, class Finish>
QFuture<Result> runJob(QKeychain::Job* job, const Workspace& workspace, const SecretName& name, Finish finish)
{
    auto promise = std::make_shared<QPromise<Result>>();
    promise->start();
    job->setKey(workspace.id() + '/' + name.key);
    job->setInsecureFallback(false);
    QObject::connect(job, &QKeychain::Job::finished, job, [=] {
        const bool failed = job->error() != QKeychain::NoError && job->error() != QKeychain::EntryNotFound;
        finish(*promise, failed ? noKeychain(job->errorString(), name) : QString());
        promise->finish();
    });
    job->start();
    return promise->future();
}

} // namespace

SecretName databasePassword(const QUrl& server)
{
    return {"database_password/" + server.authority(), "PGPASSWORD"};
}

SecretName appSecret(const QString& appId)
{
    return {"app_secret/" + appId, "BILLHOOK_APP_SECRET_" + appId.toUpper(), "bhs_demo_" + appId};
}

SecretName usersPassword(const QString& appId)
{
    return {"users_password/" + appId, "BILLHOOK_USERS_PASSWORD_" + appId.toUpper()};
}

SecretName endpointSecret(qint64 endpointId)
{
    const QString id = QString::number(endpointId);
    return {"endpoint_secret/" + id, QString(forwardSecretVariable) + '_' + id};
}

QString whereItIs(Secret::Source source, const SecretName& name)
{
    if (source == Secret::Source::Variable)
        return Text::tr("It comes from the variable %1, which overrides the keychain.").arg(name.variable);
    return source == Secret::Source::Demo ? Text::tr("The demo's is always %1.").arg(name.inDemo)
                                          : Text::tr("It is stored in the system keychain.");
}

QFuture<Secret> readSecret(const Workspace& workspace, const SecretName& name)
{
    const QString value = qEnvironmentVariable(qPrintable(name.variable)).trimmed();
    if (!value.isEmpty() && !(workspace.isDemo() && name.variable.startsWith(u"STRIPE_")))
        return QtFuture::makeReadyFuture(Secret{value, Secret::Source::Variable});
    if (workspace.isDemo() && !name.inDemo.isEmpty())
        return QtFuture::makeReadyFuture(Secret{name.inDemo, Secret::Source::Demo});
    return readKeychain(workspace, name);
}

QFuture<Secret> readKeychain(const Workspace& workspace, const SecretName& name)
{
    auto* job = new QKeychain::ReadPasswordJob(keychainService);
    return runJob<Secret>(job, workspace, name, [job](QPromise<Secret>& promise, const QString& problem) {
        const QString value = job->textData();
        promise.addResult(
            Secret{value, value.isEmpty() ? Secret::Source::None : Secret::Source::Keychain, problem});
    });
}

QFuture<void> storeSecret(const Workspace& workspace, const SecretName& name, const QString& value)
{
    if (workspace.isReadOnly())
        return QtFuture::makeExceptionalFuture(std::make_exception_ptr(store::ReadOnly()));
    const auto finish = [](QPromise<void>& promise, const QString& problem) {
        if (!problem.isEmpty())
            promise.setException(std::make_exception_ptr(Error(problem)));
    };
    if (value.isEmpty())
        return runJob<void>(new QKeychain::DeletePasswordJob(keychainService), workspace, name, finish);
    auto* job = new QKeychain::WritePasswordJob(keychainService);
    job->setTextData(value);
    return runJob<void>(job, workspace, name, finish);
}

} // namespace billhook
