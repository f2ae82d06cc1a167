import type { CalendarLabels } from 'daytide';
import { ar, de, es, fa, fr, ja, pl, pt, th, tr, zh } from 'daytide/labels';

/** English and the languages with a label set, each under its own name. */
export const languages: { locale: string; name: string; labels?: CalendarLabels }[] = [
	{ locale: 'en-US', name: 'English' },
	{ locale: 'de-DE', name: 'Deutsch', labels: de },
	{ locale: 'es-ES', name: 'Español', labels: es },
	{ locale: 'fr-FR', name: 'Français', labels: fr },
	{ locale: 'pl-PL', name: 'Polski', labels: pl },
	{ locale: 'pt-BR', name: 'Português', labels: pt },
	{ locale: 'tr-TR', name: 'Türkçe', labels: tr },
	{ locale: 'ar-EG', name: 'العربية', labels: ar },
	{ locale: 'fa-IR', name: 'فارسی', labels: fa },
	{ locale: 'th-TH', name: 'ไทย', labels: th },
	{ locale: 'ja-JP', name: '日本語', labels: ja },
	{ locale: 'zh-CN', name: '中文', labels: zh }
];
