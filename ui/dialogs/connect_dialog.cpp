#include "ui/dialogs/connect_dialog.h"

#include "sync/key_check.h"
#include "ui/widgets/controls.h"

#include <QDialog>
#include <QLineEdit>
#include <QScrollArea>
#include <QTimer>
#include <QVBoxLayout>

namespace billhook::ui {
namespace {

constexpr int leastHeight = 330;
constexpr int mostHeight = 640;

Notice permissionsNotice(const CheckedKey& checked)
{
    if (!checked.permissionsProblem.isEmpty())
        return {Tone::Warning,
                Text::tr("The key's permissions could not be checked"),
                {checked.permissionsProblem}};
    if (checked.missing.isEmpty())
        return {};
    QStringList lines{whereToGrantPermissions() + ' '
                      + Text::tr("You can connect now, and grant them later.")};
    for (const MissingPermission& missing : checked.missing)
        lines << missing.text();
    return {stopsSyncing(checked.missing) ? Tone::Bad : Tone::Warning, Text::tr("The key lacks permissions"),
            lines};
}

class ConnectDialog : public QDialog {
public:
    ConnectDialog(QWidget* parent, Session& session)
        : QDialog(parent->window()),
          m_session(session),
          m_key(new QLineEdit),
          m_result(new Banner("keyResult")),
          m_permissions(new Banner("keyPermissions")),
          m_results(new QScrollArea),
          m_again(pushButton(Text::tr("Check again"), "checkAgain")),
          m_next(pushButton({}, "connectNext", "primary"))
    {
        setWindowTitle(Text::tr("Connect a Stripe account"));
        setAttribute(Qt::WA_DeleteOnClose);
        m_key->setObjectName("stripeKey");
        m_key->setAccessibleName(Text::tr("Secret or restricted key"));
        m_key->setEchoMode(QLineEdit::Password);
        m_key->setPlaceholderText("sk_…  rk_…");
        QPushButton* cancel = pushButton(Text::tr("Cancel"), "connectCancel");
        m_next->setDefault(true);

        auto* buttons = new QHBoxLayout;
        buttons->addWidget(m_again);
        buttons->addStretch();
        buttons->addWidget(cancel);
        buttons->addWidget(m_next);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(20, 18, 20, 18);
        column->setSpacing(12);
        column->addWidget(plainLabel(windowTitle(), "title"));
        column->addWidget(
            paragraph(Text::tr("Paste a secret key from Developers > API keys in Stripe's Dashboard, or a "
                               "restricted one that can read. It is kept in the system keychain.")));
        column->addWidget(m_key);
        column->addWidget(resultsArea(), 1);
        column->addLayout(buttons);
        resize(540, leastHeight);

        connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
        connect(m_key, &QLineEdit::textChanged, this, [this] { startOver({}); });
        connect(m_again, &QPushButton::clicked, this, &ConnectDialog::check);
        connect(m_next, &QPushButton::clicked, this, [this] { m_checked ? keep() : check(); });
        startOver({});
    }

private:
    /// A key with few permissions has more to say than a small screen has room for.
    QWidget* resultsArea()
    {
        auto* content = new QWidget;
        auto* column = new QVBoxLayout(content);
        column->setContentsMargins({});
        column->setSpacing(12);
        column->addWidget(m_result);
        column->addWidget(m_permissions);
        column->addStretch();
        m_results->setWidget(content);
        m_results->setWidgetResizable(true);
        m_results->setFrameShape(QFrame::NoFrame);
        m_results->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        return m_results;
    }

    void fitResults()
    {
        const int hidden = m_results->widget()->sizeHint().height() - m_results->viewport()->height();
        resize(width(), std::clamp(height() + hidden, leastHeight, mostHeight));
    }

    void startOver(const Notice& notice)
    {
        m_check.reset();
        m_checked.reset();
        m_result->setNotice(notice);
        m_permissions->setNotice({});
        m_again->hide();
        m_next->setText(Text::tr("Check the key"));
        m_next->setEnabled(!m_key->text().trimmed().isEmpty());
    }

    void check()
    {
        startOver({Tone::Neutral, Text::tr("Asking Stripe whose key this is…")});
        m_next->setEnabled(false);
        m_check = std::make_unique<KeyCheck>(m_session.engine());
        connect(m_check.get(), &KeyCheck::failed, this, [this](const QString& cause) {
            m_result->setNotice({Tone::Bad, Text::tr("The check failed"), {cause}});
            m_next->setEnabled(true);
        });
        connect(m_check.get(), &KeyCheck::passed, this, &ConnectDialog::offer);
        m_check->start(m_key->text().trimmed());
    }

    void offer(const CheckedKey& checked)
    {
        m_checked = checked;
        QStringList lines{checked.mode == Mode::Live ? Text::tr("Live mode: real customers and real money.")
                                                     : Text::tr("Test mode."),
                          isHere() ? Text::tr("It will be mirrored in this workspace.")
                                   : Text::tr("It gets a workspace of its own, in %1.").arg(checked.folder)};
        if (!qEnvironmentVariableIsEmpty(qPrintable(stripeKey.variable)))
            lines << Text::tr("While the variable %1 is set, it overrides this key.").arg(stripeKey.variable);
        m_result->setNotice(
            {checked.mode == Mode::Live ? Tone::Warning : Tone::Good, checked.account.text(), lines});
        const Notice permissions = permissionsNotice(checked);
        m_permissions->setNotice(permissions);
        m_again->setVisible(!permissions.headline.isEmpty());
        // The banners know their heights once they have been laid out.
        QTimer::singleShot(0, this, &ConnectDialog::fitResults);
        m_next->setText(Text::tr("Connect"));
        m_next->setEnabled(true);
        m_next->setFocus();
    }

    bool isHere() const { return m_checked->folder == m_session.engine().workspace().folder(); }

    void keep()
    {
        const auto refuse = [this](const QString& cause) {
            m_key->setEnabled(true);
            startOver({Tone::Bad, Text::tr("The key was not stored"), {cause}});
        };
        const auto proceed = [this] {
            isHere() ? m_session.syncer().reconnect() : emit m_session.workspaceWanted(m_checked->folder);
            accept();
        };
        m_key->setEnabled(false);
        m_again->hide();
        m_next->setEnabled(false);
        try {
            whenDone(keepKey(*m_checked), this, proceed, refuse);
        } catch (const Error& error) {
            refuse(error.message());
        }
    }

    Session& m_session;
    QLineEdit* m_key;
    Banner* m_result;
    Banner* m_permissions;
    QScrollArea* m_results;
    QPushButton* m_again;
    QPushButton* m_next;
    std::unique_ptr<KeyCheck> m_check;
    std::optional<CheckedKey> m_checked;
};

} // namespace

void connectAccount(QWidget* parent, Session& session)
{
    (new ConnectDialog(parent, session))->open();
}

} // namespace billhook::ui
