#pragma once

#include "ui/fixes/confirm_box.h"
#include "ui/shell/session.h"

#include <QDialog>

class QBoxLayout;
class QPushButton;
class QScrollArea;

namespace billhook::ui {

class ElidedLabel;
class ProgressIndicator;

/// A form, the preview of what it would do, and a button that does it. It is as tall as its content, up to
/// the screen's height, and then the preview scrolls.
class ActionDialog : public QDialog {
    Q_OBJECT
public:
    ~ActionDialog() override;
    Q_DISABLE_COPY_MOVE(ActionDialog)

    /// What has been sent is seen through to its answer.
    void reject() override;

protected:
    /// A preview that can be confirmed.
    struct Proposal {
        Html html{}; ///< Empty if there is nothing to show.
        QString act{};
        bool canBeDone = true;
        bool isDestructive = false;
        QString phrase{};
        bool isSecondEqual = false;
    };

    ActionDialog(QWidget* parent, Session& session, const QString& title, ConfirmBox::Asks asks);

    /// Ends by calling propose(), hint() or refuse().
    virtual void preview() = 0;
    /// Ends by calling endActing(), which failed() also does.
    virtual void act(const Confirmation& confirmation) = 0;

    void setForm(QWidget* form);
    void addButton(QPushButton* button);
    void setSubtitle(const QString& text);
    void showResult(const Notice& notice);

    /// No preview that the fields have outdated may be acted on.
    void wait();
    void previewAfterTyping();
    void hint(const QString& text);
    void refuse(const QString& cause);
    void propose(const Proposal& proposal);
    void endActing();
    void failed(const QString& cause);

    /// Runs `work` with a JobContext, off the window's thread. Cancel stops a preview at once, and several
    /// fixes only between two of them.
    template <class Work>
    auto runJob(const Work& work, bool showsProgress)
    {
        beginJob(showsProgress);
        return m_session.runJob(
            m_isActing ? m_alive : m_job,
            [work, progress = progressOn(m_job)](JobContext& context) { return work(context, progress); });
    }

    Session& m_session;
    LatestRequest m_asking;

    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void build();
    void beginJob(bool showsProgress);
    void beginActing();
    void showReadiness();
    void fitPreview();

    bool m_isActing = false;
    bool m_isWaiting = false;
    bool m_canBeDone = false;
    QTimer m_typing;
    std::shared_ptr<TaskProgress> m_alive = std::make_shared<TaskProgress>();
    std::shared_ptr<TaskProgress> m_job = std::make_shared<TaskProgress>();

    QBoxLayout* m_column;
    QBoxLayout* m_buttons;
    QWidget* m_form = nullptr;
    ElidedLabel* m_subtitle;
    Banner* m_result = new Banner("fixResult");
    RichText* m_preview = new RichText("preview");
    QScrollArea* m_scroller;
    ConfirmBox* m_confirm;
    ProgressIndicator* m_progress;
    QPushButton* m_again;
    QPushButton* m_close;
    QPushButton* m_go;
};

} // namespace billhook::ui
