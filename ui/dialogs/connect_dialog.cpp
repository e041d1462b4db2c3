#include "ui/dialogs/connect_dialog.h"

#include "sync/key_check.h"
#include "ui/widgets/controls.h"

#include <QDialog>
#include <QLineEdit>
#include <QVBoxLayout>

namespace billhook::ui {
namespace {

class ConnectDialog : public QDialog {
public:
    ConnectDialog(QWidget* parent, Session& session)
        : QDialog(parent->window()),
          m_session(session),
          m_key(new QLineEdit),
          m_result(new Banner("keyResult")),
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
        column->addWidget(m_result);
        column->addStretch();
        column->addLayout(buttons);
        resize(540, 330);

        connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
        connect(m_key, &QLineEdit::textChanged, this, [this] { startOver({}); });
        connect(m_next, &QPushButton::clicked, this, [this] { m_checked ? keep() : check(); });
        startOver({});
    }

private:
    void startOver(const Notice& notice)
    {
        m_check.reset();
        m_checked.reset();
        m_result->setNotice(notice);
        m_next->setText(Text::tr("Check the key"));
        m_next->setEnabled(!m_key->text().trimmed().isEmpty());
    }

    void check()
    {
        m_next->setEnabled(false);
        m_result->setNotice({Tone::Neutral, Text::tr("Asking Stripe whose key this is…")});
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
