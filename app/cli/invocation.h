#pragma once

#include "workspace/secrets.h"

namespace billhook::cli {

/// The arguments are wrong, whatever the workspace holds.
class UsageError : public InvalidInput {
public:
    using InvalidInput::InvalidInput;
};

/// One run of a command: its arguments, and its workspace, which opens on first use.
class Invocation {
public:
    using Arguments = QHash<QString, QStringList>;

    Invocation(QString command, Arguments arguments);

    const QString& command() const { return m_command; }

    bool has(const QString& name) const { return m_arguments.contains(name); }
    QString text(const QString& name) const { return texts(name).value(0); }
    QStringList texts(const QString& name) const { return m_arguments.value(name); }
    /// The argument as a number from 0 to `most`.
    qint64 number(const QString& name, qint64 fallback, qint64 most) const;
    MaybeInstant time(const QString& name) const;
    /// The billing time, which a sandbox may have moved.
    Instant now();
    /// `--at`, or now.
    Instant at();
    bool wantsJson() const { return has("--json"); }

    QString folder() const;
    const Workspace& workspace();
    store::Database& database();
    Secret secret(const SecretName& name);
    /// For commands that read stored customer summaries, which a server may not have caught up with.
    void refreshSummaries();

    /// Runs `ask` on one snapshot of the database.
    template <class Ask>
    auto read(Ask ask)
    {
        std::optional<std::invoke_result_t<Ask, store::Database&>> answer;
        database().read([&] { answer.emplace(ask(database())); });
        return std::move(*answer);
    }

private:
    QString m_command;
    Arguments m_arguments;
    std::optional<Workspace> m_workspace;
    std::unique_ptr<store::Database> m_database;
};

} // namespace billhook::cli
